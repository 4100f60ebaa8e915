import { signatureFields } from './common';
import { count, text, time, type ValuesOf } from './field';

/** What staff add to the figures of a situation report, Annex B25. */
export const narrativeFields = {
  activities: text({ section: 'Situation', label: 'Other activities' }),
  safety: text({ section: 'Situation', label: 'Safety issues' }),
  security: text({ section: 'Situation', label: 'Security situation' }),
  otherResources: text({ section: 'Situation', label: 'Other teams and resources' }),

  nextEnd: time({ code: '23, 24', section: 'Planning', label: 'Next period ends', future: true }),
  objectives: text({ section: 'Planning', label: 'Objectives for the next period' }),
  heavyNeeded: count({ section: 'Planning', label: 'More heavy teams needed' }),
  mediumNeeded: count({ section: 'Planning', label: 'More medium teams needed' }),
  resourcesNeeded: text({ section: 'Planning', label: 'Other resources needed' }),
  available: text({ section: 'Planning', label: 'Available for reassignment' }),
  planningIssues: text({ section: 'Planning', label: 'Other planning issues' }),
  ...signatureFields,
};

export type Narrative = ValuesOf<typeof narrativeFields>;
