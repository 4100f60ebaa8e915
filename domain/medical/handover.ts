import type { Content } from '../forms';
import { timeOf } from '../records/order';
import type { Fact } from '../records/record';
import type { Instant } from '../time';
import { isCounted, type Patient, type Triage } from './patient';

const MEDICAL_HANDS: Content['handedTo'][] = [
  'ambulance',
  'helicopter',
  'medical-team',
  'field-hospital',
  'hospital',
];

/** M5: a living person whom a team has handed to medical care. Its id is the victim form's. */
export interface Handover extends Pick<Content, 'number' | 'team' | 'handedTo' | 'injuries'> {
  id: string;
  worksiteId: string;
  at: Instant;
  /** Somebody has said that this person is not coming through the branch. */
  dismissed?: true;
}

export function handoversIn(worksiteId: string, facts: readonly Fact[]): Handover[] {
  return facts
    .filter(
      ({ content }) => content.condition === 'live' && MEDICAL_HANDS.includes(content.handedTo),
    )
    .map((fact) => {
      const { number, team, handedTo, injuries } = fact.content;
      return { id: fact.id, worksiteId, at: timeOf(fact), number, team, handedTo, injuries };
    });
}

/** Those with no line yet, the newest first. */
export function incomingOf(
  handovers: readonly Handover[],
  patients: readonly Patient[],
): Handover[] {
  const admitted = new Set(patients.filter(isCounted).map(({ victim }) => victim));
  return handovers
    .filter(({ id, dismissed }) => !dismissed && !admitted.has(id))
    .sort((a, b) => b.at - a.at);
}

/** V10 is no triage, only a start for one. Somebody out of the rubble whom nobody has graded is seen first. */
export function categoryFor({ injuries }: Handover): Triage {
  return injuries === 'none' ? 'minor' : injuries === 'stable' ? 'delayed' : 'immediate';
}
