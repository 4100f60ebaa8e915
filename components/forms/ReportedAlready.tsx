import { useIncident } from '@/client/board';
import type { Content } from '@/domain/forms';
import { operationalPeriod } from '@/domain/incident';
import { recordTitle } from '@/domain/records/describe';
import { timeOf } from '@/domain/records/order';
import type { Fact } from '@/domain/records/record';
import type { Instant } from '@/domain/time';
import { lastWithoutForms, periodOf } from '@/domain/worksite/extrications';

interface Props {
  facts: readonly Fact[];
  answers: Partial<Content>;
  setTime: (at: Instant) => void;
}

/** C2: a victim form that is written after the report that counted the person would count them again. */
export function ReportedAlready({
  facts,
  answers: { team, condition, at = Infinity },
  setTime,
}: Props) {
  const period = operationalPeriod(useIncident());
  const last = condition && lastWithoutForms(facts, { team, condition }, period);
  if (!last) return null;
  const { report, count } = last;
  const [[start], end] = [periodOf(report, period), timeOf(report)];
  const title = recordTitle(report.kind, report.content);
  if (at < start) return null;
  if (at <= end) return <p className="good">{title} has this person already. They count once.</p>;
  return (
    <div className="notice stack tight" role="status">
      <b>
        {title} has {count} {condition === 'live' ? 'rescued' : 'recovered'} with no victim form. Is
        this form for someone who is in that report?
      </b>
      <button type="button" onClick={() => setTime(end)}>
        Yes, in that report
      </button>
      If it is someone new, just send it.
    </div>
  );
}
