import { useIncident } from '@/client/board';
import { useSummary } from '@/client/derived';
import type { WorksiteRow } from '@/domain/worksite/row';
import styles from './map.module.css';
import { Marker } from './Marker';
import { LEGEND } from './markers';

/** "Deceased only" is left out where no site can be: a 2015 D may hold living people. */
export function Legend({ rows }: { rows: readonly WorksiteRow[] }) {
  const { edition } = useIncident();
  const deceased = useSummary(rows).byOutlook.deceased > 0 || edition === '2020';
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
