import type { Content, RecordKind } from '../forms';
import { distance, type Position } from '../position';
import { compareText } from '../text';
import type { Instant } from '../time';
import { findSameRecord, pastContents } from './identity';
import { teamsOf, type WorksiteRecord } from './record';

/** W4: triages of one label further apart than this, in metres, are two buildings. */
export const ONE_BUILDING = 150;

/** A site that answers to an incoming record's label. */
export interface Candidate {
  id: string;
  position: Position | null;
  /** Whether the position comes from a triage or a person, and so can tell two buildings apart. */
  surveyed: boolean;
  firstTriagedAt: Instant | null;
  taskedTeams: string[];
  triagedBy: string[];
  /** False where the site answers only to an old label. */
  holdsLabel: boolean;
}

export type Siting<C> = { site: C; unconfirmed: boolean } | null;

/** W3, W4: the site that a record belongs to, or `null` where it starts a new one. */
export function chooseSite<C extends Candidate>(
  candidates: readonly C[],
  kind: RecordKind,
  content: Content,
  isNewBuilding = false,
): Siting<C> {
  const { position } = content;
  const metresTo = (site: C) =>
    position && site.position ? distance(position, site.position) : Infinity;
  const isElsewhere = (site: C) => !!position && site.surveyed && metresTo(site) > ONE_BUILDING;
  // Two phones with no network can give two neighbours one label. Both must stay, however near they are.
  const isAnother = (site: C) => isNewBuilding && site.firstTriagedAt !== null;
  const possible =
    kind === 'triage'
      ? candidates.filter((site) => !isElsewhere(site) && !isAnother(site))
      : candidates;

  const teams = teamsOf(content);
  const nearest = Math.min(...possible.map(metresTo));
  const clues: ((site: C) => boolean)[] = [
    (site) => metresTo(site) === nearest,
    (site) => site.taskedTeams.some((team) => teams.includes(team)),
    (site) => site.triagedBy.some((team) => teams.includes(team)),
  ];
  const remaining = clues.reduce(
    (sites, fits) => (sites.some(fits) ? sites.filter(fits) : sites),
    possible,
  );

  const [site] = remaining.toSorted(
    (a, b) =>
      Number(b.holdsLabel) - Number(a.holdsLabel) ||
      (a.firstTriagedAt ?? Number.MAX_VALUE) - (b.firstTriagedAt ?? Number.MAX_VALUE) ||
      compareText(a.id, b.id),
  );
  return site ? { site, unconfirmed: remaining.length > 1 } : null;
}

/**
 * The record that came before under the same label and from the same place. It is looked for before
 * a site is chosen, because a person may since have moved the record or mended its position.
 */
export function findEarlierCopy<R extends WorksiteRecord>(
  underLabel: readonly R[],
  kind: RecordKind,
  incoming: Content,
): R | undefined {
  const samePlace = ({ position }: Content) =>
    position && incoming.position
      ? distance(position, incoming.position) <= ONE_BUILDING
      : position === incoming.position;
  return findSameRecord(
    underLabel.filter((record) => pastContents(record).some(samePlace)),
    kind,
    incoming,
  );
}
