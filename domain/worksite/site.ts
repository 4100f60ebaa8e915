import type { Content } from '../forms';
import { type Label, parseLabel } from '../label';
import type { Position } from '../position';
import { applyChanges, newIn } from '../records/content';
import { compareFacts } from '../records/order';
import type { Fact } from '../records/record';
import { remembering } from '../remembering';
import type { Instant } from '../time';

export interface Acceptance {
  note: string;
  by: string;
  at: Instant;
}

/** What people have decided about a site, beside what its records say. */
export interface Decisions {
  label?: string;
  position?: Position;
  urgent?: boolean;
  /** Accepted flags, by the key of their cause. */
  accepted?: Record<string, Acceptance>;
}

export interface Site extends Decisions {
  id: string;
  /** The label that started it. */
  firstLabel: string;
}

/** The latest record that states a field. A triage outranks the other forms, which only repeat it. */
export function latestStating(facts: readonly Fact[], name: keyof Content): Fact | undefined {
  const stating = facts.filter((fact) => fact.content[name] !== undefined);
  // W4: a record that may belong to another building speaks only where no other does.
  const sure = stating.filter((fact) => !fact.unconfirmed);
  const trusted = sure.length > 0 ? sure : stating;
  return trusted.findLast((fact) => fact.kind === 'triage') ?? trusted.at(-1);
}

export function positionOf(site: Decisions, facts: readonly Fact[]): Position | null {
  return site.position ?? latestStating(facts, 'position')?.content.position ?? null;
}

/** A content without the position, address and boundary that a site's records give already. */
export function beyondSite(content: Content, records: readonly Fact[]): Content {
  const facts = records.toSorted(compareFacts);
  const repeated = (['position', 'address', 'boundary'] as const).filter((name) => {
    const known = latestStating(facts, name)?.content;
    return known && !newIn(content, known).includes(name);
  });
  return applyChanges(content, Object.fromEntries(repeated.map((name) => [name, null])));
}

/** For text that has passed the label schema. */
export const storedLabel = remembering(
  (text: string): Readonly<Label> =>
    parseLabel(text) ?? { text, key: text, sector: null, kind: 'free' },
);

/** W1, W2: a person's choice, else the first label. A team-issued one takes the sector last put before it. */
export function labelOf(site: Site, facts: readonly Fact[]): Label {
  const label = storedLabel(site.label ?? site.firstLabel);
  if (site.label || label.kind !== 'team-issued') return label;
  const spellings = facts.map((fact) => storedLabel(fact.content.label));
  return spellings.findLast(({ key, sector }) => key === label.key && sector) ?? label;
}
