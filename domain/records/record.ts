import type { Content, RecordKind } from '../forms';
import type { Actor } from '../roles';
import type { Instant } from '../time';

/** How a command came. A radio line holds only a few of a form's fields. */
export const SOURCES = ['form', 'file', 'radio'] as const;
export type Source = (typeof SOURCES)[number];

/** In a correction, `null` clears a field. */
export type Changes = { [Name in keyof Content]?: Content[Name] | null };

export interface Stamp {
  /** The id of the command. */
  id: string;
  /** When a server first accepted it. */
  at: Instant;
  by: Actor;
  source: Source;
  /** The name of the file that brought it. */
  file?: string;
}

export type Action =
  | { action: 'submit'; content: Content; unconfirmed?: true }
  | { action: 'correct' | 'progress'; changes: Changes; reason?: string }
  | { action: 'attach'; photo: string; sketch: boolean }
  | { action: 'move'; from: string; to: string; reason?: string }
  | { action: 'withdraw' | 'restore' | 'confirm'; reason?: string };

export type Entry = Stamp & Action;

/** A triage, report, victim form or assignment, with all that has happened to it. Entries are only added. */
export interface WorksiteRecord {
  id: string;
  kind: RecordKind;
  history: [Entry & { action: 'submit' }, ...Entry[]];
}

/** A record as it now stands. The board is derived from these. */
export interface Fact {
  id: string;
  kind: RecordKind;
  content: Content;
  receivedAt: Instant;
  withdrawn: boolean;
  /** W4: it went to this site by a guess that nobody has confirmed. */
  unconfirmed: boolean;
  /** The entry in which a second sender gave other counts. */
  disputedBy?: string;
  /** The entry that dropped live contacts with nobody brought out for them, and how many. */
  dropped?: { entry: string; count: number };
}

export function teamsOf({ team, secondTeam }: Pick<Content, 'team' | 'secondTeam'>): string[] {
  return (team === secondTeam ? [team] : [team, secondTeam]).filter((name) => name !== undefined);
}

/** Two records that name no team are taken to be from the same unnamed one. */
export function shareTeam(a: Content, b: Content): boolean {
  const [first, second] = [teamsOf(a), teamsOf(b)];
  return first.length + second.length === 0 || first.some((team) => second.includes(team));
}
