import styles from './map.module.css';
import { Marker } from './Marker';
import type { Marked } from './markers';

const ENTRIES: [string, Marked][] = [
  ['Confirmed live', { outlook: 'confirmed', category: 'A', status: 'pending' }],
  ['Possible', { outlook: 'possible', category: 'C', status: 'pending' }],
  ['Deceased only', { outlook: 'deceased', category: 'D', status: 'pending' }],
  ['Assigned', { outlook: 'possible', category: 'C', status: 'assigned' }],
  ['Active', { outlook: 'possible', category: 'C', status: 'active' }],
  ['Completed', { outlook: 'possible', category: 'C', status: 'completed' }],
];

/** "Deceased only" is left out where no site can be: a 2015 D may hold living people. */
export function Legend({ deceased }: { deceased: boolean }) {
  return (
    <ul className={`flow ${styles.float} ${styles.legend}`} aria-label="Legend">
      {ENTRIES.filter(([, site]) => deceased || site.outlook !== 'deceased').map(([name, site]) => (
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
