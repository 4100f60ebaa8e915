import type { Instant } from '../time';
import {
  type Column,
  compareUrgency,
  isCounted,
  isUnadvised,
  type Patient,
  stageOf,
} from './patient';

export const DESKS = ['communications', 'transport'] as const;
export type Desk = (typeof DESKS)[number];

interface Duty {
  column: Column;
  action: string;
  isDue: (patient: Patient) => boolean;
}

const isReady = (patient: Patient) => stageOf(patient) === 'ready';
const isLoaded = (patient: Patient) =>
  !!patient.unit && ['scene', 'ready'].includes(stageOf(patient));

/** What each of the two does to a line, the most pressing first. */
const DUTIES: Record<Desk, Duty[]> = {
  communications: [
    { column: 'advisedAt', action: 'DCF advised', isDue: isUnadvised },
    {
      column: 'hospital',
      action: 'Hospital',
      isDue: (patient) =>
        !patient.hospital &&
        (isReady(patient) || isLoaded(patient) || stageOf(patient) === 'route'),
    },
    {
      column: 'readyAt',
      action: 'Ready',
      isDue: (patient) => stageOf(patient) === 'scene' && patient.category !== 'deceased',
    },
  ],
  transport: [
    { column: 'leftAt', action: 'Has left', isDue: isLoaded },
    {
      column: 'eta',
      action: 'ETA',
      isDue: (patient) => stageOf(patient) === 'route' && patient.eta === undefined,
    },
    { column: 'unit', action: 'Load', isDue: isReady },
    { column: 'arrivedAt', action: 'Arrived', isDue: (patient) => stageOf(patient) === 'route' },
  ],
};

export interface Step extends Omit<Duty, 'isDue'> {
  id: string;
  patient: Patient;
  since: Instant;
}

/** One step for each patient that waits for a desk. Within a step they go by category, then by wait. */
export function waitingAt(desk: Desk, patients: readonly Patient[]): Step[] {
  const sorted = patients.filter(isCounted).sort(compareUrgency);
  return DUTIES[desk].flatMap((duty) =>
    sorted
      .filter((patient) => DUTIES[desk].find(({ isDue }) => isDue(patient)) === duty)
      .map((patient) => ({
        id: `${patient.id} ${duty.column}`,
        patient,
        column: duty.column,
        action: duty.action,
        since: patient.leftAt ?? patient.readyAt ?? patient.addedAt,
      })),
  );
}
