import { z } from 'zod';
import { EDITIONS } from './category';
import { fold } from './text';
import { HOUR, timeZoneName } from './time';

const hours = z
  .number()
  .min(0.25, 'must be at least 0.25 hours')
  .max(168, 'must be at most 168 hours');

/** What a coordinator may change while the incident runs. */
export const incidentSettings = z.strictObject({
  name: z.string().trim().min(1, 'is needed').max(120),
  edition: z.enum(EDITIONS, 'must be 2015 or 2020'),
  periodHours: hours,
  /** `null` follows the operational period. */
  reportingHours: hours.nullable(),
  /** W2: the kind of label that the field app gives a new site. */
  labelStyle: z.enum(['team', 'sector']),
  /** Whether victim forms ask for V4. */
  collectPersonal: z.boolean(),
  /** Whether the simulated teams of an exercise are reporting. */
  simulating: z.boolean(),
});

export const newIncident = z
  .strictObject({
    slug: z
      .string()
      .regex(
        /^[a-z0-9][a-z0-9_-]{0,62}$/,
        'must be small letters, digits and dashes, such as izmir-2020',
      ),
    name: incidentSettings.shape.name.optional(),
    timezone: z
      .string()
      .refine(timeZoneName, 'must name a region and a city, such as Europe/Istanbul')
      .overwrite((name) => timeZoneName(name) ?? name),
    start: z.iso.date('must be a date, such as 2023-02-06'),
    edition: incidentSettings.shape.edition.default('2020'),
    periodHours: hours.default(12),
    exercise: z.boolean().default(false),
  })
  .meta({ id: 'NewIncident' });

export const incidentSchema = incidentSettings
  .extend({
    slug: z.string(),
    timezone: z.string(),
    start: z.string(),
    exercise: z.boolean(),
    closedAt: z.number().nullish().describe('While set, it is read-only'),
    erasedAt: z.number().nullish().describe('When its personal data was last erased'),
  })
  .meta({ id: 'Incident' });

export type Incident = z.output<typeof incidentSchema>;

export function operationalPeriod(incident: Incident): number {
  return incident.periodHours * HOUR;
}

export function reportingInterval(incident: Incident): number {
  return (incident.reportingHours ?? incident.periodHours) * HOUR;
}

export function suggestSlug(name: string): string {
  return fold(name)
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '');
}
