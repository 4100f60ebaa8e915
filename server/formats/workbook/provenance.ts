import { createHash } from 'node:crypto';
import type { Content, RecordKind } from '@/domain/forms';
import { fold } from '@/domain/text';
import { toIso } from '@/domain/time';

const TIMES = {
  triage: ['at'],
  report: ['start', 'end'],
  victim: ['at'],
  assignment: ['at', 'seenAt', 'arrivedAt', 'endedAt'],
} as const satisfies Record<RecordKind, (keyof Content)[]>;

const digest = (text: string) => createHash('sha256').update(fold(text)).digest('hex').slice(0, 8);

/**
 * The last cell of an exported record holds what the others have no room for: the command that last
 * changed it, its building, and its times to the millisecond, which order the records of one minute.
 */
export function writeProvenance(
  kind: RecordKind,
  content: Content,
  { command, site, written }: { command: string; site: string; written: string },
): string {
  const times = TIMES[kind].map((name) => content[name]?.toString(36) ?? '');
  return [command, digest(site), digest(written), ...times].join('/');
}

export interface Provenance {
  /** Equal for the records of one building. */
  site: string;
  /** The rest is set only while the record's cells are as they were written. */
  copyOf?: string;
  times?: Record<string, string>;
}

export function readProvenance(kind: RecordKind, cell: string, written: string): Provenance | null {
  if (!/^[\da-f-]{36}(?:\/[\da-f]{8}){2}(?:\/[\da-z]{0,9})+$/.test(cell)) return null;
  const [copyOf, site = '', check, ...exact] = cell.split('/');
  if (check !== digest(written)) return { site };
  const times = TIMES[kind].flatMap((name, index) =>
    exact[index] ? [[name, toIso(Number.parseInt(exact[index], 36))] as const] : [],
  );
  return { site, copyOf, times: Object.fromEntries(times) };
}
