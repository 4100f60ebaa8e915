import { useIncident } from '@/client/board';
import type { WorksiteRow } from '@/domain/worksite/row';
import styles from './map.module.css';
import { Marker } from './Marker';
import { LEGEND } from './markers';

/** "Deceased only" is left out where no site can be: a 2015 D may hold living people. */
export function Legend({ rows }: { rows: readonly WorksiteRow[] }) {
  const deceased =
    useIncident().edition === '2020' || rows.some((row) => row.outlook === 'deceased');
  return (
    <ul className={`flow ${styles.float} ${styles.legend}`} aria-label="Legend">
      {LEGEND.filter(([, site]) => deceased || site.outlook !== 'deceased').map(([name, site]) => (
        <li key={name} className="row">
          <span className="row" aria-hidden>
            <Marker site={site} size={30} />
          </span>
          {name}
        </li>
      ))}
    </ul>
  );
}
