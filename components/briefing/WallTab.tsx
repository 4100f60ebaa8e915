import { type FormEvent, useState } from 'react';
import { useBoard, useIncident, useRows } from '@/client/board';
import { sectorNames } from '@/domain/briefing/overview';
import { DEFAULT_WALL, PANELS, type Wall } from '@/domain/briefing/wall';
import { plural } from '@/domain/text';
import { Options } from '../forms/Options';
import { Time } from '../ui/Time';
import { act, perform, toastFailure } from '../ui/Toasts';
import { hrefTo } from '../ui/view';

/** Drives every wall display from a desk. */
export function WallTab() {
  const incident = useIncident();
  const [{ panel, focus } = DEFAULT_WALL] = useRows('walls');
  const [rows, notices] = [useRows('worksites'), useRows('notices')];
  const sectors = sectorNames(rows, useRows('sectors'));
  const displays = useBoard(
    (state) => state.presence.find(({ role }) => role === 'display')?.screens ?? 0,
  );
  const pointed =
    focus && 'worksite' in focus ? rows.find(({ id }) => id === focus.worksite) : undefined;
  const [text, setText] = useState('');

  function post(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const safety = new FormData(event.currentTarget).has('safety');
    perform({ type: 'notice.post', data: { text, safety } }, ({ id }) => ({
      type: 'notice.remove',
      data: { id },
    })).then(() => setText(''), toastFailure);
  }

  return (
    <>
      <p className="flow">
        <span className="grow muted">
          {displays === 0 ? 'No display is' : plural(displays, 'display is', 'displays are')} on.
          Make a display link under Set-up, and open it on the big screen.
        </span>
        <a
          className="button"
          target="_blank"
          href={hrefTo('/display', { incident: incident.slug })}
        >
          Open the display here
        </a>
      </p>
      <fieldset className="card stack" aria-label="Panel">
        <h2>Panel</h2>
        <Options
          type="choice"
          options={[['rotate', 'Each in turn'], ...Object.entries(PANELS)]}
          value={panel}
          onChange={(next) =>
            next && act({ type: 'wall.show', data: { panel: next as Wall['panel'] } })
          }
        />
      </fieldset>
      <fieldset className="card stack" aria-label="Map">
        <h2>Map</h2>
        <Options
          type="choice"
          options={[
            ['*', 'Whole incident'],
            ...sectors.map((name) => [name, `Sector ${name}`] as const),
          ]}
          value={focus === null ? '*' : 'sector' in focus ? focus.sector : ''}
          onChange={(next) =>
            act({
              type: 'wall.show',
              data: { focus: next && next !== '*' ? { sector: next } : null },
            })
          }
        />
        <p className="muted">
          {pointed ? (
            <>
              Pointing at <b>{pointed.label}</b>.
            </>
          ) : (
            'To point at one site, open it on the board and choose More.'
          )}
        </p>
      </fieldset>
      <section className="card stack">
        <h2>Notices</h2>
        <form className="flow" onSubmit={post}>
          <input
            className="grow"
            dir="auto"
            required
            maxLength={200}
            aria-label="Notice"
            placeholder="Such as: aftershock warning, leave all buildings"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <label className="row">
            <input type="checkbox" name="safety" /> Safety: across the top of every display, desk
            and phone
          </label>
          <button className="primary">Post</button>
        </form>
        <ul className="stack">
          {notices.map(({ id, text: words, safety, at }) => (
            <li key={id} className="row">
              <p className="grow wrap">
                {safety && <b>⚠ </b>}
                <bdi>{words}</bdi>{' '}
                <span className="fine">
                  <Time at={at} />
                </span>
              </p>
              <button
                className="small"
                onClick={() =>
                  act(
                    { type: 'notice.remove', data: { id } },
                    { type: 'notice.post', data: { text: words, safety } },
                  )
                }
              >
                Take down
              </button>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
