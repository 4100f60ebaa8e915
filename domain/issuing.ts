import { parseLabel } from './label';
import type { Team } from './team';

const BLOCK = 100;

/** A phone asks for another block while it has this many numbers left, since it may then be offline for days. */
export const LOW_ON_NUMBERS = 40;

/** W2: what a team's labels start with. A local team with only a name issues none. */
export function labelPrefix(team: string): string | null {
  return /^[A-Z]{3}-\d{2}$/.test(team) ? `${team.replace('-', '')}-` : null;
}

function numbersIn(team: string, labels: readonly string[]): number[] {
  const prefix = labelPrefix(team);
  const keys = labels.map((label) => parseLabel(label)?.key ?? '');
  return keys.flatMap((key) =>
    prefix && key.startsWith(prefix) && !key.endsWith('Z')
      ? Number.parseInt(key.slice(prefix.length), 10)
      : [],
  );
}

/** The first hundred that no other phone holds and no label uses. Numbers typed on paper keep their hundred. */
export function nextBlock(team: Team, labels: readonly string[]): { first: number; last: number } {
  const taken = new Set(
    [...(team.blocks ?? []).map(({ first }) => first), ...numbersIn(team.id, labels)].map(
      (number) => Math.floor(number / BLOCK),
    ),
  );
  let hundred = 0;
  while (taken.has(hundred)) hundred += 1;
  return { first: hundred * BLOCK + 1, last: hundred * BLOCK + BLOCK - 1 };
}

/** The labels that one phone may still issue, in order. No other phone has any of them. */
export function freeLabels(team: Team, device: string, labels: readonly string[]): string[] {
  const prefix = labelPrefix(team.id);
  const used = numbersIn(team.id, labels);
  const own = prefix ? (team.blocks ?? []).filter((block) => block.device === device) : [];
  return own.flatMap(({ first, last }) => {
    // A number below one that was used may be on a wall already, from a form that was never sent.
    const from = Math.max(
      first,
      ...used.filter((number) => number >= first && number <= last).map((number) => number + 1),
    );
    return Array.from(
      { length: last - from + 1 },
      (_, index) => `${prefix}${String(from + index).padStart(4, '0')}`,
    );
  });
}
