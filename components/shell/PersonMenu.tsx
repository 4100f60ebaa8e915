import Link from 'next/link';
import { useBoard } from '@/client/board';
import { useGrant } from '@/client/hooks';
import { prefer, usePreferences } from '@/client/preferences';
import { signOut } from '@/client/session';
import { describeActor, describeGrant } from '@/domain/roles';
import { playAlert } from '../tasking/sound';
import { Menu } from '../ui/Menu';
import { OtherLinks } from './OtherLinks';
import styles from './shell.module.css';

export function PersonMenu() {
  const grant = useGrant();
  const { name, theme, sound } = usePreferences();
  const presence = useBoard((state) => state.presence);

  function toggleSound() {
    prefer({ sound: !sound });
    // A browser plays sound only after a click, and this one also shows how loud it is.
    if (!sound) playAlert();
  }

  const label = (
    <>
      <span className={`clip ${styles.person}`} dir="auto">
        {name || describeGrant(grant)}
      </span>
      {presence.length > 1 && <span className="fine">+{presence.length - 1} on</span>}
    </>
  );
  return (
    <Menu label={label}>
      <p className="fine">Signed in as {describeGrant(grant)}</p>
      <button onClick={() => prefer({ name: null })}>Change name</button>
      <button onClick={() => prefer({ theme: theme === 'dark' ? 'light' : 'dark' })}>
        {theme === 'dark' ? 'Light' : 'Dark'} theme
      </button>
      <button onClick={toggleSound}>Turn {sound ? 'off' : 'on'} sound for live finds</button>
      {grant.owner && (
        <Link className="button" href="/incidents">
          All incidents
        </Link>
      )}
      <OtherLinks />
      <button onClick={signOut}>Sign out</button>
      {presence.length > 0 && (
        <>
          <hr />
          <h3>On now</h3>
          <ul aria-label="On now">
            {presence.map((person) => (
              <li key={describeActor(person)} dir="auto">
                {describeActor(person)}{' '}
                {person.screens > 1 && <span className="fine">on {person.screens} screens</span>}
              </li>
            ))}
          </ul>
        </>
      )}
    </Menu>
  );
}
