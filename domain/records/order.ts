import type { Content, RecordKind } from '../forms';
import { canonicalJson, compareText } from '../text';
import type { Instant } from '../time';
import { leastAlive } from './content';
import type { Fact } from './record';

/** T3: when a record says that it was true. */
export function statedTime({ at, end, start }: Content): Instant | undefined {
  return at ?? end ?? start;
}

/** T3: no time, or one later than the record's arrival, counts as its arrival. */
export function timeOf({ content, receivedAt }: Fact): Instant {
  return Math.min(statedTime(content) ?? receivedAt, receivedAt);
}

/** A victim form goes first, so that a figure stated in the same minute already allows for it. */
const RANK: Record<RecordKind, number> = { victim: 0, triage: 1, report: 2, assignment: 3 };

/** T3. Where the rule leaves a tie, the record that keeps a site open and alive has the last word. */
export function compareFacts(a: Fact, b: Fact): number {
  const by = (measure: (fact: Fact) => number) => measure(a) - measure(b);
  return (
    by(timeOf) ||
    by((fact) => statedTime(fact.content) ?? fact.receivedAt) ||
    by((fact) => RANK[fact.kind]) ||
    by((fact) => fact.content.number ?? 0) ||
    by((fact) => (fact.content.complete ? 0 : 1)) ||
    by((fact) => leastAlive(fact.content) ?? 0) ||
    by((fact) => fact.content.missing ?? 0) ||
    compareText(canonicalJson(a.content), canonicalJson(b.content)) ||
    compareText(a.id, b.id)
  );
}
