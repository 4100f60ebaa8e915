import { signatureFields, TEAM_HELP } from './common';
import { choice, count, line, team, text, time } from './field';

export const victimFields = {
  number: count({
    code: 'V1',
    section: 'Victim',
    label: 'Victim number',
    help: '1 for the first person out of this worksite, then 2, and so on.',
  }),
  condition: choice(
    [
      ['live', 'Live'],
      ['deceased', 'Deceased'],
    ],
    { code: 'V9', section: 'Victim', label: 'Condition' },
  ),
  team: team({ code: 'G3', section: 'Victim', label: 'Team', help: TEAM_HELP }),
  at: time({ code: 'V2, V3', section: 'Victim', label: 'Time brought out' }),
  injuries: choice(
    [
      ['none', 'None'],
      ['stable', 'Stable'],
      ['critical', 'Critical'],
    ],
    { code: 'V10', section: 'Victim', label: 'Injuries' },
  ),
  handedTo: choice(
    [
      ['family', 'Locals or family'],
      ['ambulance', 'Ambulance'],
      ['medical-team', 'Medical team'],
      ['field-hospital', 'Field hospital'],
      ['helicopter', 'Helicopter'],
      ['hospital', 'Hospital'],
      ['mortuary', 'Mortuary'],
      ['other', 'Other'],
    ],
    { code: 'V11', section: 'Victim', label: 'Handed to' },
  ),

  floor: line({ code: 'V5', section: 'Extrication', label: 'Floor' }),
  place: line({
    code: 'V6',
    section: 'Extrication',
    label: 'Position in the building',
    help: 'Such as kitchen, south-east corner.',
  }),
  effort: choice(
    [
      ['assist', 'Assist only'],
      ['light-debris', 'Light debris'],
      ['asr3', 'ASR 3'],
      ['asr4', 'ASR 4'],
      ['asr5', 'ASR 5'],
    ],
    { code: 'V7', section: 'Extrication', label: 'Work needed' },
  ),
  minutesTaken: count({ code: 'V8', section: 'Extrication', label: 'Time taken', unit: 'minutes' }),
  notes: text({
    code: 'V13',
    section: 'Extrication',
    label: 'Other information',
    help: 'No names here: sector leads and teams can read it.',
  }),
  ...signatureFields,
};

/** V4. Forms ask for these only where the coordinator has switched that on. */
export const identityFields = {
  name: line({ code: 'V4', section: 'Personal details', label: 'Victim’s name' }),
  nationality: line({ code: 'V4', section: 'Personal details', label: 'Nationality' }),
  age: count({
    code: 'V4',
    section: 'Personal details',
    label: 'Age',
    help: 'An estimate is enough.',
  }),
  sex: choice(
    [
      ['female', 'Female'],
      ['male', 'Male'],
      ['other', 'Other'],
    ],
    { code: 'V4', section: 'Personal details', label: 'Sex' },
  ),
};

/** Stored apart from the log, so that they can be withheld by role and erased. */
export const personalFields = {
  ...identityFields,
  handedToContact: line({
    code: 'V12',
    section: 'Personal details',
    label: 'Name and contact of who took them',
  }),
};
