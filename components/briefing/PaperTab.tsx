import { useIncident, useRows } from '@/client/board';
import { bySector } from '@/domain/briefing/overview';
import { EDITIONS } from '@/domain/category';
import { NO_SECTOR } from '@/domain/search';
import { PrintLink } from '../paper/PrintLink';

export function PaperTab() {
  const sectors = bySector(useRows('worksites'), useRows('sectors'), useIncident());
  const perSector = (what: string) =>
    sectors.map(({ name }) => (
      <PrintLink key={name} view={{ what, sector: name ?? NO_SECTOR }}>
        {name ? `Sector ${name}` : 'No sector'}
      </PrintLink>
    ));
  return (
    <>
      <section className="card stack">
        <h2>Fallback pack</h2>
        <p className="muted">
          All that the cell needs to go on if the power fails: totals, live sites, maps, tasking
          sheets, teams and their contacts, what is due, patients, and blank forms. Print it at each
          briefing.
        </p>
        <p>
          <PrintLink className="button primary" view={{ what: 'pack' }}>
            Print the fallback pack
          </PrintLink>
        </p>
      </section>
      <section className="card stack" aria-label="Tasking sheets">
        <h2>Tasking sheets</h2>
        <p className="flow">
          {sectors.length > 0 ? perSector('tasking') : 'There are no sites yet.'}
        </p>
      </section>
      <section className="card stack" aria-label="Maps">
        <h2>Maps</h2>
        <p className="flow">
          <PrintLink view={{ what: 'map' }}>Whole incident</PrintLink>
          {perSector('map')}
        </p>
      </section>
      <section className="card stack" aria-label="Blank forms">
        <h2>Blank forms</h2>
        <p className="flow">
          {EDITIONS.toReversed().flatMap((edition) =>
            ['triage', 'report'].map((kind) => (
              <PrintLink key={kind + edition} view={{ what: 'blank', kind, edition }}>
                {edition} {kind}
              </PrintLink>
            )),
          )}
          <PrintLink view={{ what: 'blank', kind: 'victim' }}>Victim</PrintLink>
          <PrintLink view={{ what: 'blank', kind: 'assignment' }}>Assignment briefing</PrintLink>
        </p>
        <p className="muted">
          A filled form, a briefing and a site’s whole file print from that site on the board.
        </p>
      </section>
    </>
  );
}
