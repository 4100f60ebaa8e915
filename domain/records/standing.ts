import type { Content } from '../forms';
import { sameTime } from '../time';
import { applyChanges, leastAlive, merge } from './content';
import { statedTime } from './order';
import type { Entry, Fact, Stamp, WorksiteRecord } from './record';

const COUNTS = [
  'liveContacts',
  'missing',
  'deceased',
  'rescued',
  'recovered',
  'condition',
] as const;

type Submission = Entry & { action: 'submit' };

/** The record after each entry of its history. */
export function statesOf({ id, kind, history: [first, ...later] }: WorksiteRecord): Fact[] {
  let fact: Fact = {
    id,
    kind,
    content: first.content,
    receivedAt: first.at,
    withdrawn: false,
    unconfirmed: first.unconfirmed ?? false,
  };
  // The entry whose content stands.
  let author: Stamp = first;
  const states = [fact];
  for (const entry of later) {
    if (entry.action === 'submit') {
      const stands = replaces(entry, fact.content, author);
      fact = resubmitted(fact, entry, author, stands);
      if (stands) author = entry;
    } else {
      fact = amended(fact, entry);
      if (entry.action === 'correct') author = entry;
    }
    states.push(fact);
  }
  return states;
}

export function standingOf(record: WorksiteRecord): Fact {
  return statesOf(record).at(-1) as Fact;
}

/** C6: a withdrawn record counts nowhere. */
export function factsOf(records: readonly WorksiteRecord[]): Fact[] {
  return records.map(standingOf).filter((fact) => !fact.withdrawn);
}

function endsLater(a: Content, b: Content): boolean {
  return a.end !== undefined && b.end !== undefined && a.end > b.end && !sameTime(a.end, b.end);
}

/** C5: a radio line never replaces a full record, nor does a report replace one with a later end. */
function replaces(entry: Submission, current: Content, author: Stamp): boolean {
  if (entry.source === 'radio' && author.source !== 'radio') return false;
  return !endsLater(current, entry.content);
}

/** Files count as one sender, since each is usually a later copy of the one before. */
const senderOf = ({ source, by }: Stamp) => (source === 'file' ? 'file' : by.id);

function resubmitted(fact: Fact, entry: Submission, author: Stamp, stands: boolean): Fact {
  const [was, now] = [fact.content, entry.content];
  const otherSender = senderOf(entry) !== senderOf(author);
  const countsDiffer = COUNTS.some(
    (name) => was[name] !== undefined && now[name] !== undefined && was[name] !== now[name],
  );
  const disputedBy = otherSender && countsDiffer ? entry.id : fact.disputedBy;
  if (!stands) return { ...fact, disputedBy };

  const content = merge(was, now);
  const mendsOwnSlip = !otherSender && entry.source !== 'file' && !endsLater(now, was);
  const count =
    (fact.dropped?.count ?? 0) +
    (mendsOwnSlip ? Math.min(0, lost(was, content)) : lost(was, content));
  const droppedIn = count > (fact.dropped?.count ?? 0) ? entry.id : fact.dropped?.entry;
  const dropped = count > 0 && droppedIn ? { entry: droppedIn, count } : undefined;
  // Someone who files a withdrawn record again, or gives it new counts, says that it is true.
  const recounted = COUNTS.some((name) => was[name] !== content[name]);
  const withdrawn = fact.withdrawn && entry.source !== 'form' && !recounted;
  return { ...retimed(fact, content, entry), disputedBy, dropped, withdrawn };
}

/** How many living people the new content no longer speaks of, as inside or as brought out. */
function lost(was: Content, now: Content): number {
  const out = (content: Content) => (content.rescued ?? 0) + (content.recovered ?? 0);
  return (leastAlive(was) ?? 0) - (leastAlive(now) ?? 0) - Math.max(0, out(now) - out(was));
}

/** T3: a new time is judged against the arrival of the version that stated it. */
function retimed(fact: Fact, content: Content, entry: Stamp): Fact {
  const moved = statedTime(content) !== statedTime(fact.content);
  return { ...fact, content, receivedAt: moved ? entry.at : fact.receivedAt };
}

function amended(fact: Fact, entry: Exclude<Entry, Submission>): Fact {
  switch (entry.action) {
    case 'correct':
    case 'progress': {
      const next = retimed(fact, applyChanges(fact.content, entry.changes), entry);
      // A person who sets a count has decided what the versions disagreed about.
      if (COUNTS.some((name) => name in entry.changes)) next.disputedBy = undefined;
      if ('liveContacts' in entry.changes) next.dropped = undefined;
      return next;
    }
    case 'withdraw':
    case 'restore':
      return { ...fact, withdrawn: entry.action === 'withdraw' };
    case 'attach':
      return fact;
    case 'move':
    case 'confirm':
      return { ...fact, unconfirmed: false };
  }
}
