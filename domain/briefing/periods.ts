import { type Incident, operationalPeriod } from '../incident';
import { type Instant, startOf } from '../time';

/** What happened after `from`, up to and including `to`. A report that ends at 16:00 is in the span that ends then. */
export interface Span {
  from: Instant;
  to: Instant;
}

export interface Period extends Span {
  number: number;
}

/** Operational periods are counted from the midnight that begins the incident. */
export function periodNumbered(number: number, incident: Incident): Period {
  const length = operationalPeriod(incident);
  const from = startOf(incident) + (number - 1) * length;
  return { number, from, to: from + length };
}

export function periodAt(at: Instant, incident: Incident): Period {
  return periodNumbered(
    Math.max(1, Math.floor((at - startOf(incident)) / operationalPeriod(incident)) + 1),
    incident,
  );
}
