import type { OnlineMap } from './basemaps';
import type { SitrepHead } from './briefing/sitrep';
import { maskContacts, type Notice, type Wall } from './briefing/wall';
import type { Place, Sector } from './geography';
import type { Incident } from './incident';
import type { Layer } from './layers';
import type { LogisticsRequest } from './logistics';
import type { Actor, Role } from './roles';
import type { Assessment, FactSheet, Team } from './team';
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
  sitreps: SitrepHead;
  walls: Wall;
  notices: Notice;
  layers: Layer;
  maps: OnlineMap;
}

export type Collection = keyof Collections;

export const COLLECTIONS = [
  'worksites',
  'teams',
  'assessments',
  'sectors',
  'places',
  'requests',
  'sitreps',
  'walls',
  'notices',
  'layers',
  'maps',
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

/** A flag's message can quote any cell of a file, so a display gets only its code. */
function rowForDisplay(row: WorksiteRow): WorksiteRow {
  return { ...row, concerns: [], hazards: row.hazards.map(maskContacts) };
}

function sheetForDisplay({
  name,
  type,
  classification,
  persons,
  expectedAt,
}: FactSheet): FactSheet {
  return { name, type, classification, persons, expectedAt };
}

/** A display is seen by everyone in the tent, so it gets no names or telephone numbers. */
export function cutForDisplay(changes: ChangesEvent): ChangesEvent {
  const { worksites, teams, sectors, assessments, places, requests } = changes;
  return {
    ...changes,
    worksites: worksites.map(rowForDisplay),
    places: places?.map((place) => ({ ...place, note: undefined })),
    requests: requests?.map((request) => ({
      ...request,
      text: maskContacts(request.text),
      allocated: request.allocated && maskContacts(request.allocated),
      note: undefined,
    })),
    teams: teams?.map((team) => ({ ...team, sheet: sheetForDisplay(team.sheet) })),
    sectors: sectors?.map((sector) => ({ ...sector, lead: undefined, contacts: undefined })),
    assessments: assessments?.map((assessment) => ({
      ...assessment,
      by: undefined,
      briefing: undefined,
    })),
  };
}
