import { amount, choice, line, yesNo } from '@/domain/forms/field';

const section = 'Incident';

const shared = {
  edition: choice(
    [
      ['2020', '2020'],
      ['2015', '2015'],
    ],
    {
      section,
      label: 'INSARAG forms',
      help: 'Every form can still be switched to the other edition.',
    },
  ),
  periodHours: amount({
    section,
    label: 'Operational period',
    unit: 'hours',
    help: 'Usually 8, 12 or 24.',
  }),
};

const name = line({ section, label: 'Name', help: 'Shown on every screen.' });

export const newIncidentFields = () => ({
  name,
  timezone: line({
    section,
    label: 'Time zone',
    help: 'Of the place, not of this computer. Every screen shows its time. It cannot be changed later.',
    suggestions: Intl.supportedValuesOf('timeZone'),
  }),
  start: line({
    section,
    label: 'First day',
    help: 'Year, month, day, such as 2023-02-06. Dates in files take their year from it.',
  }),
  ...shared,
  exercise: yesNo({ section, label: 'Is it an exercise?' }),
  slug: line({
    section,
    label: 'Short name',
    help: 'For links and scripts. Empty makes one from the name.',
  }),
});

export const settingsFields = {
  name,
  ...shared,
  reportingHours: amount({
    section,
    label: 'A report is due every',
    unit: 'hours',
    help: 'Empty follows the operational period.',
  }),
  labelStyle: choice(
    [
      ['team', 'Team-issued: NED01-0056'],
      ['sector', 'Sector and number: C-6'],
    ],
    { section, label: 'Phones label new sites as' },
  ),
  collectPersonal: yesNo({
    section,
    label: 'Ask for victims’ details?',
    help: 'V4: name, nationality, age and sex. Only if the local authority asks for them.',
  }),
};
