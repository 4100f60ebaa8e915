import { useIncident } from '@/client/board';
import type { Evidence } from '@/domain/briefing/evidence';
import { LEVELS, type Sitrep, TEAM_CLASSES } from '@/domain/briefing/sitrep';
import { allSites, narrativeLines, sitesWith, STATUS_LINES } from '@/domain/briefing/sitrep-text';
import type { Narrative } from '@/domain/forms/sitrep';
import { capitalised, plural } from '@/domain/text';
import { toIso } from '@/domain/time';
import { PatientTotals } from '../medical/PatientTotals';
import { Time } from '../ui/Time';
import styles from './briefing.module.css';
import { Counted } from './Evidence';

const levelName = (level: (typeof LEVELS)[number]) =>
  level === 'unstated' ? 'No level' : `ASR ${level}`;

const pathOf = ({ issued, from, to, sector }: Sitrep) =>
  issued
    ? `/sitreps/${issued.id}`
    : `/sitrep?${new URLSearchParams({ from: toIso(from), to: toIso(to), ...(sector && { sector }) })}`;

/** Annex B25, on screen and on paper. */
export function SitrepSheet({ sitrep, narrative }: { sitrep: Sitrep; narrative?: Narrative }) {
  const incident = useIncident();
  const { from, to, teams, previous, unknown, issued } = sitrep;
  const hasGap = sitrep.rescued.between.length + sitrep.recovered.between.length > 0;
  const lines = narrativeLines(narrative ?? {}, incident);
  const counted = (name: string, pick: (sitrep: Sitrep) => Evidence[]) => (
    <Counted name={name} source={{ figures: sitrep, path: pathOf(sitrep) }} pick={pick} />
  );
  const state = (name: string, figure: 'liveContacts' | 'missing') => (
    <tr>
      <th scope="row">
        {name}{' '}
        {unknown[figure] > 0 && (
          <span className="fine">unknown at {plural(unknown[figure], 'site')}</span>
        )}
      </th>
      <td>{counted(name, (each) => each[figure])}</td>
    </tr>
  );

  return (
    <div className={`stack ${styles.figures}`}>
      <p>
        <b>
          <Time at={from} /> to <Time at={to} />
        </b>{' '}
        <span className="muted">
          {issued ? (
            <>
              Issued <Time at={issued.issuedAt} />. Its figures are frozen.
            </>
          ) : (
            'Not issued. Its figures follow the board.'
          )}
        </span>
      </p>

      <table aria-label="People brought out">
        <thead>
          <tr>
            <th>People brought out</th>
            {previous && (
              <>
                <th>Report {previous.number}</th>
                <th>Late</th>
              </>
            )}
            {hasGap && <th>Between reports</th>}
            <th>This period</th>
            <th>Overall</th>
          </tr>
        </thead>
        <tbody>
          {(['rescued', 'recovered'] as const).map((figure) => {
            const name = capitalised(figure);
            return (
              <tr key={figure}>
                <th scope="row">{figure === 'rescued' ? 'Rescued alive' : 'Recovered dead'}</th>
                {previous && (
                  <>
                    <td className="figure muted">{previous[figure]}</td>
                    <td>{counted(`${name}, late`, (each) => each[figure].late)}</td>
                  </>
                )}
                {hasGap && (
                  <td>{counted(`${name}, between reports`, (each) => each[figure].between)}</td>
                )}
                <td>{counted(`${name}, this period`, (each) => each[figure].period)}</td>
                <td>{counted(`${name}, overall`, (each) => each[figure].overall)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {previous && (
        <p className="fine">
          Late: records and corrections for the time up to <Time at={previous.to} /> that came after
          report {previous.number} was issued.
        </p>
      )}

      <table aria-label="People inside">
        <thead>
          <tr>
            <th>At the end of the period</th>
            <th>Total</th>
          </tr>
        </thead>
        <tbody>
          {state('Live contacts', 'liveContacts')}
          {state('Missing', 'missing')}
          <tr>
            <th scope="row">
              Live sites without a team{' '}
              <span className="fine">
                {sitrep.liveWaiting
                  .slice(0, 30)
                  .map(({ label }) => label)
                  .join(', ')}
                {sitrep.liveWaiting.length > 30 && '…'}
              </span>
            </th>
            <td>{counted('Live sites without a team', (each) => each.liveWaiting)}</td>
          </tr>
        </tbody>
      </table>

      {sitrep.patients && (
        <>
          <PatientTotals totals={sitrep.patients} />
          <p className="fine">
            Patients from worksites, who are also among the rescued: {sitrep.patients.fromWorksites}
            .
          </p>
        </>
      )}

      <table aria-label="Worksites">
        <thead>
          <tr>
            <th>Worksites</th>
            {LEVELS.map((level) => (
              <th key={level}>{levelName(level)}</th>
            ))}
            <th>Total</th>
          </tr>
        </thead>
        <tbody>
          {STATUS_LINES.map((status) => (
            <tr key={status}>
              <th scope="row">{capitalised(status)}</th>
              {LEVELS.map((level) => (
                <td key={level}>
                  {counted(
                    `${capitalised(status)}, ${levelName(level)}`,
                    (each) => each.sites[status][level],
                  )}
                </td>
              ))}
              <td>{counted(`${capitalised(status)} sites`, (each) => sitesWith(each, status))}</td>
            </tr>
          ))}
          <tr>
            <th scope="row" colSpan={LEVELS.length + 1}>
              Identified
            </th>
            <td>{counted('Identified sites', allSites)}</td>
          </tr>
        </tbody>
      </table>

      <table aria-label="Teams">
        <thead>
          <tr>
            <th>Teams</th>
            <th>Total</th>
          </tr>
        </thead>
        <tbody>
          {TEAM_CLASSES.map((size) => (
            <tr key={size}>
              <th scope="row">
                {capitalised(size)}{' '}
                <span className="fine">{teams[size].map(({ label }) => label).join(', ')}</span>
              </th>
              <td>{counted(`${capitalised(size)} teams`, (each) => each.teams[size])}</td>
            </tr>
          ))}
        </tbody>
      </table>

      {[...new Set(lines.map(({ section }) => section))].map((section) => (
        <section key={section} className="stack tight">
          <h3>{section}</h3>
          {lines
            .filter((line) => line.section === section)
            .map(({ label, text }) => (
              <p key={label} className="wrap">
                <b>{label}:</b> <bdi>{text}</bdi>
              </p>
            ))}
        </section>
      ))}
    </div>
  );
}
