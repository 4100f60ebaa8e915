import { CATEGORIES } from './category';
import { compareLabels } from './label';
import { capitalised, plural } from './text';
import { OUTLOOK_NAMES } from './worksite/describe';
import { OUTLOOKS, type WorksiteRow } from './worksite/row';

interface Criterion {
  /** The lower goes first. */
  rank: (row: WorksiteRow) => number;
  /** Why a row goes before one that ranks behind it here. */
  reason: (row: WorksiteRow) => string;
}

/** An unknown figure goes ahead of a known zero. */
const UNKNOWN = 0.5;

const outlookOf = (row: WorksiteRow) => OUTLOOK_NAMES[row.outlook].toLowerCase();

const CRITERIA: Criterion[] = [
  { rank: (row) => (row.urgent ? 0 : 1), reason: () => 'marked urgent' },
  { rank: (row) => OUTLOOKS.indexOf(row.outlook), reason: outlookOf },
  {
    rank: (row) => (row.outlook === 'confirmed' ? -(row.liveContacts || 1) : 0),
    reason: () => 'more live contacts',
  },
  {
    rank: (row) => -(row.missing ?? UNKNOWN),
    reason: (row) => (row.missing === null ? 'people may be missing' : 'more missing'),
  },
  {
    rank: (row) => (row.category ? CATEGORIES.indexOf(row.category) : CATEGORIES.length),
    reason: (row) => `category ${row.category}`,
  },
  { rank: (row) => row.waitingSince ?? row.lastWordAt, reason: () => 'a longer wait' },
];

/** P3 */
export function comparePriority(a: WorksiteRow, b: WorksiteRow): number {
  for (const { rank } of CRITERIA) {
    const difference = rank(a) - rank(b);
    if (difference) return difference;
  }
  return compareLabels(a.label, b.label) || compareLabels(a.id, b.id);
}

export const isQueued = (row: WorksiteRow) => row.status === 'pending';

export function queueOf(rows: readonly WorksiteRow[]): WorksiteRow[] {
  return rows.filter(isQueued).sort(comparePriority);
}

/** P3: a place in the queue, in a few words. */
export function explainPlace(row: WorksiteRow, next?: WorksiteRow): string {
  const figures = [
    row.urgent && 'marked urgent',
    outlookOf(row),
    row.liveContacts && plural(row.liveContacts, 'live contact'),
    row.missing && `${row.missing} missing`,
  ];
  const sentence = `${capitalised(figures.filter(Boolean).join(', '))}.`;
  if (!next) return sentence;
  const deciding = CRITERIA.find(({ rank }) => rank(row) !== rank(next));
  return `${sentence} ${deciding ? `Ahead of ${next.label}: ${deciding.reason(row)}` : `Level with ${next.label}`}.`;
}

/** Whether a change to a site is a new find: it has become confirmed live, or has more live contacts. */
export function isNewLife(row: WorksiteRow, before?: WorksiteRow): boolean {
  if (row === before || row.outlook !== 'confirmed') return false;
  return before?.outlook !== 'confirmed' || (row.liveContacts ?? 1) > (before.liveContacts ?? 1);
}
