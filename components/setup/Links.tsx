import { type FormEvent, useState } from 'react';
import { incidentPath, useBoard, useRows } from '@/client/board';
import { useFetched, useGrant } from '@/client/hooks';
import { readJson } from '@/client/http';
import { request } from '@/client/session';
import { withoutBlanks } from '@/domain/forms/field';
import { sectorName } from '@/domain/label';
import { describeGrant, type LinkListing, type Role, ROLE_NAMES, ROLES } from '@/domain/roles';
import type { NewLink } from '@/domain/session';
import { teamId } from '@/domain/team-id';
import { capitalised } from '@/domain/text';
import { Confirm } from '../ui/Confirm';
import { openDialog } from '../ui/Dialog';
import { Failure } from '../ui/Failure';
import { Time } from '../ui/Time';
import { toastFailure } from '../ui/Toasts';
import { LinkDialog } from './LinkDialog';

const ROLE_HELP: Record<Role, string> = {
  coordinator: 'Can change everything in this incident, and sees personal details.',
  'sector-lead': 'Tasks teams and mends records in one sector.',
  team: 'Files its own forms, and can triage anywhere.',
  medical: 'Keeps the multi-casualty forms. Sees the board and personal details.',
  display: 'For a wall screen. Changes nothing, and is sent no names or numbers.',
};

const spelt = { team: teamId, sector: sectorName };

export function Links() {
  const own = useGrant();
  const [role, setRole] = useState<Role>('team');
  const [changes, setChanges] = useState(0);
  const screens = useBoard((state) => state.presence.length);
  const { data: links = [], error } = useFetched<LinkListing[]>('/links', `${changes} ${screens}`);
  const [teams, sectors] = [useRows('teams'), useRows('sectors')];
  const scope = role === 'team' ? 'team' : role === 'sector-lead' ? 'sector' : null;
  const reload = () => setChanges((count) => count + 1);

  async function make(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const wanted = withoutBlanks(Object.fromEntries(new FormData(form)));
    const link = await readJson<NewLink>(await request(incidentPath('/links'), { body: wanted }));
    for (const input of form.querySelectorAll('input')) input.value = '';
    reload();
    openDialog(
      <LinkDialog
        token={link.token}
        title={`Link for ${[ROLE_NAMES[role].toLowerCase(), scope && spelt[scope](String(wanted[scope]))].filter(Boolean).join(' ')}`}
      />,
    );
  }

  function revoke(link: LinkListing) {
    openDialog(
      <Confirm
        title={`Revoke the link for ${describeGrant(link)}?`}
        action="Revoke link"
        onConfirm={() =>
          request(incidentPath(`/links/${link.id}`), { method: 'DELETE' }).then(reload)
        }
      >
        Every screen that uses it is signed out at once. What it has sent stays.
      </Confirm>,
    );
  }

  return (
    <section className="card stack">
      <h2>Sign-in links</h2>
      <form className="flow" onSubmit={(event) => void make(event).catch(toastFailure)}>
        <select
          name="role"
          aria-label="Role"
          value={role}
          onChange={({ target }) => setRole(target.value as Role)}
        >
          {ROLES.map((each) => (
            <option key={each} value={each}>
              {ROLE_NAMES[each]}
            </option>
          ))}
        </select>
        {scope && (
          <input
            key={scope}
            name={scope}
            required
            list="link-scopes"
            aria-label={capitalised(scope)}
            placeholder={scope === 'team' ? 'Team, such as GER-01' : 'Sector, such as C'}
          />
        )}
        <datalist id="link-scopes">
          {(scope === 'team' ? teams.map(({ id }) => id) : sectors.map(({ name }) => name)).map(
            (value) => (
              <option key={value} value={value} />
            ),
          )}
        </datalist>
        <input
          name="note"
          dir="auto"
          maxLength={120}
          aria-label="Note"
          placeholder="Who has it (optional)"
        />
        <button className="primary">Make link</button>
      </form>
      <p className="fine">{ROLE_HELP[role]}</p>
      <Failure message={error} />
      <div className="scroll">
        <table>
          <thead>
            <tr>
              <th>For</th>
              <th>Note</th>
              <th>Made</th>
              <th>First used</th>
              <th>
                <span className="unseen">Revoke</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {links.toReversed().map((link) => (
              <tr key={link.id} className={link.revokedAt ? 'muted' : ''}>
                <th scope="row">{describeGrant(link)}</th>
                <td dir="auto">{link.note}</td>
                <td>
                  <Time at={link.createdAt} />
                </td>
                <td>{link.firstUsedAt ? <Time at={link.firstUsedAt} /> : 'Not yet'}</td>
                <td>
                  {link.revokedAt ? (
                    <>
                      Revoked <Time at={link.revokedAt} />
                    </>
                  ) : link.id === own.id ? (
                    'Yours'
                  ) : (
                    <button className="small" onClick={() => revoke(link)}>
                      Revoke
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
