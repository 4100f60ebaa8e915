import Link from 'next/link';
import { usePathname, useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { useBoard, useIncident } from '@/client/board';
import { useAfter, useGrant, useNow } from '@/client/hooks';
import { maySend } from '@/domain/commands';
import { FORMS } from '@/domain/forms';
import { type Role, ROLES, STAFF } from '@/domain/roles';
import { formatOffset } from '@/domain/time';
import { type FormRequest, openForm } from '../forms/open-form';
import { chooseFiles } from '../imports/ImportDrop';
import { fileLines } from '../outbox/LineDialog';
import { OutboxButton } from '../outbox/OutboxButton';
import { Menu } from '../ui/Menu';
import { Time } from '../ui/Time';
import { act } from '../ui/Toasts';
import { hrefTo } from '../ui/view';
import { PersonMenu } from './PersonMenu';
import { SearchBox } from './SearchBox';
import styles from './shell.module.css';

const PAGES: [path: string, name: string, roles: readonly Role[]][] = [
  ['/board', 'Board', ROLES],
  ['/teams', 'Teams', ROLES],
  ['/logistics', 'Logistics', ROLES],
  ['/medical', 'Medical', ['coordinator', 'medical']],
  ['/reports', 'Reports', STAFF],
  ['/log', 'Log', ['coordinator', 'sector-lead']],
  ['/setup', 'Set-up', ['coordinator']],
];

const LINK_WORDS = { live: 'Live', connecting: 'Connecting', offline: 'Offline' };

export function Header() {
  const incident = useIncident();
  const { role, sector } = useGrant();
  const [path, router, now] = [usePathname(), useRouter(), useNow()];
  const link = useBoard((state) => state.link);
  // The other pages are fetched once this one has been drawn.
  const prefetch = useAfter(5000) && 'auto';
  const href = (to: string) =>
    hrefTo(to, { incident: incident.slug, sector: (to === '/board' && sector) || undefined });

  useEffect(() => {
    document.title = `${incident.exercise ? 'EXERCISE · ' : ''}${incident.name} · Sectorboard`;
  });

  function start(request: FormRequest) {
    openForm(request);
    if (path !== '/board') router.push(href('/board'));
  }

  return (
    <header className={`row ${styles.header}`}>
      <h1 className={`clip ${styles.title}`} dir="auto">
        {incident.name}
      </h1>
      {incident.exercise && <span className="exercise">EXERCISE</span>}
      {incident.exercise && role === 'coordinator' && (
        <button
          className="small"
          title="The simulated teams"
          onClick={() =>
            act({ type: 'incident.update', data: { simulating: !incident.simulating } })
          }
        >
          {incident.simulating ? 'Pause' : 'Resume'}
        </button>
      )}
      {role === 'team' && (
        <a className="button small" href="/field">
          Field app
        </a>
      )}
      <nav className={`row ${styles.nav}`} aria-label="Pages">
        {PAGES.filter(([, , roles]) => roles.includes(role)).map(([to, name]) => (
          <Link
            key={to}
            href={href(to)}
            prefetch={prefetch}
            aria-current={
              path === to || (path === '/replay' && to === '/reports') ? 'page' : undefined
            }
          >
            {name}
          </Link>
        ))}
      </nav>
      {path === '/medical' ? <span className={`grow ${styles.gap}`} /> : <SearchBox />}
      {maySend(role, 'triage.submit') && (
        <Menu label="+ New">
          {(['triage', 'report', 'victim'] as const).map((kind) => (
            <button key={kind} onClick={() => start({ kind })}>
              {FORMS[kind].title}
            </button>
          ))}
          <button onClick={fileLines}>File a radio or SMS line…</button>
          {role === 'coordinator' && <button onClick={chooseFiles}>Import files…</button>}
        </Menu>
      )}
      <OutboxButton onOpenDraft={(draft) => start({ draft })} />
      <span className={`${styles.link} ${link === 'live' && path !== '/replay' ? 'good' : 'warn'}`}>
        {path === '/replay' ? 'Replay' : LINK_WORDS[link]}
      </span>
      <span className={`nowrap ${styles.clock}`}>
        <b>
          <Time at={now} />
        </b>{' '}
        <span className="fine">{formatOffset(now, incident.timezone)}</span>
      </span>
      <PersonMenu />
    </header>
  );
}
