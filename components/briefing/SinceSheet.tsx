import { useIncident, useRows } from '@/client/board';
import { useFetched, useNow, useSlowCursor } from '@/client/hooks';
import { type Evidence, siteEvidence, total } from '@/domain/briefing/evidence';
import { periodAt } from '@/domain/briefing/periods';
import type { Since } from '@/domain/briefing/since';
import { inScope } from '@/domain/briefing/sitrep';
import { horizonOf } from '@/domain/briefing/trend';
import { comparePriority } from '@/domain/queue';
import { isLiveWaiting } from '@/domain/summary';
import { type Instant, toIso } from '@/domain/time';
import type { WorksiteRow } from '@/domain/worksite/row';
import { Awaited, Failure } from '../ui/Failure';
import { Time } from '../ui/Time';
import { useView } from '../ui/view';
import styles from './briefing.module.css';
import { Counted, EvidenceTable, LINES } from './Evidence';
import { TrendCharts } from './TrendCharts';

const LATEST_FINDS = 6;

const TOTALS = [
  ['liveWaiting', 'Live sites without a team'],
  ['liveContacts', 'Live contacts'],
  ['missing', 'Missing'],
  ['rescued', 'Rescued'],
  ['recovered', 'Recovered'],
  ['worksites', 'Worksites'],
] as const;

const CHANGES = [
  ['finds', 'New live finds'],
  ['rescued', 'Rescued'],
  ['recovered', 'Recovered'],
  ['tasked', 'Teams tasked'],
  ['completed', 'Sites completed'],
  ['reopened', 'Sites reopened'],
  ['newSites', 'New sites'],
  ['lateRescued', 'Rescued earlier, told since'],
  ['lateRecovered', 'Recovered earlier, told since'],
  ['late', 'Records that came late'],
] as const;

/** The moment in the URL, else the end of the last situation report, else the start of this period. */
export function useSinceMoment(): Instant {
  const incident = useIncident();
  const chosen = Date.parse(useView().from ?? '');
  const reported = Math.max(0, ...inScope(useRows('sitreps'), null).map(({ to }) => to));
  const horizon = horizonOf(useRows('worksites'), useNow());
  return chosen || reported || periodAt(horizon - 1, incident).from;
}

/** One page for a shift handover. */
export function SinceSheet() {
  const from = useSinceMoment();
  const rows = useRows('worksites');
  const path = `/since?from=${toIso(from)}`;
  const { data: since, error } = useFetched<Since>(`${path}&most=${LINES}`, useSlowCursor());
  if (!since) return <Awaited error={error} />;

  const open = (wanted: (row: WorksiteRow) => boolean) =>
    rows
      .filter(wanted)
      .sort(comparePriority)
      .map((row) => siteEvidence(row));
  // A list of sites where people still wait is never cut short.
  const lists: [name: string, evidence: Evidence[], most?: number][] = [
    ['People unaccounted for', open((row) => row.flags.includes('live-unaccounted'))],
    ['Live, and still without a team', open(isLiveWaiting)],
    ['Reports overdue', open((row) => row.flags.includes('report-overdue'))],
    ['New live finds', since.finds.toReversed(), LATEST_FINDS],
  ];

  return (
    <>
      <Failure message={error} />
      <div className={`columns ${styles.figures}`}>
        <table aria-label="Totals then and now">
          <thead>
            <tr>
              <th>Totals</th>
              <th>
                <Time at={from} />
              </th>
              <th>Now</th>
              <th>Change</th>
            </tr>
          </thead>
          <tbody>
            {TOTALS.map(([figure, name]) => {
              const change = since.now[figure] - since.before[figure];
              return (
                <tr key={figure} className="figure">
                  <th scope="row">{name}</th>
                  <td>{since.before[figure]}</td>
                  <td>
                    <b>{since.now[figure]}</b>
                  </td>
                  <td>
                    {change > 0 && '+'}
                    {change}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        <table aria-label="What happened">
          <thead>
            <tr>
              <th>Since then</th>
              <th>Count</th>
            </tr>
          </thead>
          <tbody>
            {CHANGES.map(([kind, name]) => (
              <tr key={kind}>
                <th scope="row">{name}</th>
                <td>
                  <Counted
                    name={name}
                    source={{ figures: since, path }}
                    pick={(each) => each[kind]}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <TrendCharts mark={from} />
      <div className="columns">
        {lists.map(
          ([name, evidence, most]) =>
            evidence.length > 0 && (
              <section key={name} className="stack tight" aria-label={name}>
                <h3>
                  {name}: {total(evidence)}
                </h3>
                <EvidenceTable evidence={evidence} most={most} />
              </section>
            ),
        )}
      </div>
    </>
  );
}
