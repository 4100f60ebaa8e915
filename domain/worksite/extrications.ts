import { compareFacts } from '../records/order';
import { type Fact, shareTeam, teamsOf } from '../records/record';
import type { Instant } from '../time';

export interface Extrications {
  rescued: number;
  recovered: number;
  /** The report that covers each covered victim form. */
  coveredBy: Map<Fact, Fact>;
  /** For each report, the people in its own figures who have no victim form. */
  withoutForm: Map<Fact, number>;
}

/** The report's figure that counts people in each condition. */
const FIGURES = { live: 'rescued', deceased: 'recovered' } as const;

/** C2: the span that a report speaks for. With no times at all, a period either side of its arrival. */
export function periodOf(
  { content: { start, end }, receivedAt }: Fact,
  period: number,
): [Instant, Instant] {
  return [start ?? (end ?? receivedAt) - period, end ?? (start ?? receivedAt) + period];
}

/** C2: everyone brought out of a site, each counted once. `facts` are in the order of T3. */
export function countExtrications(facts: readonly Fact[], period: number): Extrications {
  const reports = facts.filter((fact) => fact.kind === 'report');
  const coveredBy = new Map<Fact, Fact>();
  const withoutForm = new Map<Fact, number>();

  function total(condition: keyof typeof FIGURES): number {
    const figure = FIGURES[condition];
    const forms = facts.filter((fact) => fact.content.condition === condition);
    const spare = new Map(reports.map((report) => [report, report.content[figure] ?? 0]));
    // A form on the line between two periods chooses last, and goes where a figure still has room for it.
    const choices = forms
      .map((form) => ({ form, covering: reportsCovering(form, reports, period) }))
      .sort((a, b) => a.covering.length - b.covering.length);
    for (const { form, covering } of choices) {
      const report = covering.find((candidate) => spare.get(candidate)) ?? covering[0];
      if (!report) continue;
      coveredBy.set(form, report);
      spare.set(report, Math.max(0, (spare.get(report) ?? 0) - 1));
    }
    let people = forms.length;
    for (const [report, count] of spare) {
      withoutForm.set(report, (withoutForm.get(report) ?? 0) + count);
      people += count;
    }
    return people;
  }

  return {
    rescued: total('live'),
    recovered: total('deceased'),
    coveredBy,
    withoutForm,
  };
}

/** A team's latest report, with how many people in its figure for a condition have no victim form. */
export function lastWithoutForms(
  records: readonly Fact[],
  { team, condition }: { team?: string | null; condition: keyof typeof FIGURES },
  period: number,
): { report: Fact; count: number } | undefined {
  const facts = records.toSorted(compareFacts);
  const report = facts.findLast(
    ({ kind, content }) => kind === 'report' && !!team && teamsOf(content).includes(team),
  );
  const covered = [...countExtrications(facts, period).coveredBy].filter(
    ([form, by]) => by === report && form.content.condition === condition,
  );
  const count = (report?.content[FIGURES[condition]] ?? 0) - covered.length;
  return report && count > 0 ? { report, count } : undefined;
}

function reportsCovering(form: Fact, reports: readonly Fact[], period: number): Fact[] {
  const listing = reports.filter(({ content }) =>
    content.victims?.some((number) => number === form.content.number),
  );
  if (listing.length > 0) return listing;
  const at = form.content.at ?? form.receivedAt;
  return reports.filter((report) => {
    const [start, end] = periodOf(report, period);
    return shareTeam(report.content, form.content) && at >= start && at <= end;
  });
}
