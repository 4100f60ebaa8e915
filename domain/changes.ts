import { factSheetFields } from './forms/fact-sheet';
import { withoutContacts } from './forms/field';
import { type Place, type Sector, sectorFields } from './geography';
import type { Incident } from './incident';
import type { LogisticsRequest } from './logistics';
import type { Actor, Role } from './roles';
import type { Assessment, Team } from './team';
import type { Instant } from './time';
import type { WorksiteRow } from './worksite/row';

/** Everything that screens keep a live copy of. */
export interface Collections {
  worksites: WorksiteRow;
  teams: Team;
  assessments: Assessment;
  sectors: Sector;
  places: Place;
  requests: LogisticsRequest;
}

export type Collection = keyof Collections;

export const COLLECTIONS = [
  'worksites',
  'teams',
  'assessments',
  'sectors',
  'places',
  'requests',
] as const satisfies Collection[];

/** The socket's `changes` event. */
export type ChangesEvent = { [Name in Collection]?: Collections[Name][] } & {
  cursor: string;
  worksites: WorksiteRow[];
  /** The server's clock, so that a screen with a wrong one still shows right ages. */
  now: Instant;
  /** Set where the screen must drop what it holds: it gave no cursor, or one from another history. */
  reset?: true;
  incident?: Incident;
  removed?: Partial<Record<Collection, string[]>>;
};

/** The socket's `presence` event: who is on, and on how many screens. */
export type Presence = (Omit<Actor, 'id'> & { screens: number })[];

/** Screens that are sent the same rows. */
export type Audience = 'staff' | 'display';

export function audienceOf(role: Role): Audience {
  return role === 'display' ? 'display' : 'staff';
}

/** A display is seen by everyone in the tent, so it gets no names or telephone numbers. */
export function cutForDisplay(changes: ChangesEvent): ChangesEvent {
  const { teams, sectors, assessments } = changes;
  return {
    ...changes,
    teams: teams?.map((team) => ({ ...team, sheet: withoutContacts(factSheetFields, team.sheet) })),
    sectors: sectors?.map((sector) => withoutContacts(sectorFields, sector)),
    assessments: assessments?.map((assessment) => ({
      ...assessment,
      by: undefined,
      briefing: undefined,
    })),
  };
}
