import { signatureFields, TEAM_HELP } from './common';
import { amount, choice, line, team, text, time } from './field';
import { ASR_HELP, ASR_LEVELS } from './report';

/** The assignment briefing, Annex B13. */
export const assignmentFields = {
  team: team({ code: 'A.1', section: 'Assignment', label: 'Team', help: TEAM_HELP }),
  at: time({ code: 'A.2, A.3', section: 'Assignment', label: 'Assigned' }),
  asrLevel: choice(ASR_LEVELS, {
    code: 'B.1',
    section: 'Assignment',
    label: 'ASR level',
    help: ASR_HELP,
  }),
  reportingHours: amount({
    code: 'B.2',
    section: 'Assignment',
    label: 'Report every',
    unit: 'hours',
    help: 'Empty follows the incident’s interval.',
  }),
  relieves: team({
    section: 'Assignment',
    label: 'Takes over from',
    help: 'That team stays until this one arrives.',
  }),
  hazards: text({ code: 'B.7', section: 'Assignment', label: 'Safety and security' }),

  city: line({ code: 'A.5', section: 'Briefing', label: 'City' }),
  buildingUse: line({ code: 'F.8', section: 'Briefing', label: 'Building use' }),
  construction: line({ code: 'F.9', section: 'Briefing', label: 'Construction' }),
  size: line({ code: 'F.10', section: 'Briefing', label: 'Size' }),
  collapse: line({ code: 'F.11', section: 'Briefing', label: 'Collapse' }),
  logistics: text({ code: 'B.3', section: 'Briefing', label: 'Logistics' }),
  access: text({ code: 'B.4', section: 'Briefing', label: 'Access and route' }),
  contacts: text({
    code: 'B.5',
    section: 'Briefing',
    label: 'Contacts at the site',
  }),
  activities: text({ code: 'B.6', section: 'Briefing', label: 'Other activities' }),
  notes: text({ code: 'D', section: 'Briefing', label: 'Other information' }),
  ...signatureFields,
};

/** What becomes of an assignment after it is given. */
export const progressFields = {
  seenAt: time({ section: 'Progress', label: 'Seen by the team' }),
  arrivedAt: time({ section: 'Progress', label: 'Arrived' }),
  endedAt: time({ section: 'Progress', label: 'Ended' }),
};
