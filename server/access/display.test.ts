import { expect, it } from 'vitest';
import { command, eventually, openServer } from '@/testing/server';
import { HERE, iso } from '@/testing/times';
import { ROUTES } from '../http/routes';

const [NAME, PHONE] = ['Zzyzx', '+90 555 010 0199'];
const PERSONAL = /Zzyzx|010 0199/;
const WHO = `${NAME} ${PHONE}`;

const worksite = { label: 'C-6', ...HERE };
const team = 'POL-01';

/** A name or a number in every box that is meant for one, and a number in those that the wall shows. */
const ENTRIES = [
  ['incident.update', { collectPersonal: true }],
  ['team.save', { team, sheet: { contactName: NAME, contactMobile: PHONE } }],
  ['sector.save', { name: 'C', lead: NAME, contacts: WHO }],
  ['assessment.create', { team: 'GER-01', sector: 'C', briefing: `Ring ${WHO}` }],
  [
    'place.save',
    {
      kind: 'hospital',
      name: 'City hospital',
      shape: { type: 'Point', coordinates: [HERE.lon, HERE.lat] },
      note: WHO,
    },
  ],
  ['triage.submit', { worksite, team, category: 'A', liveContacts: 2, completedBy: NAME }],
  ['assignment.create', { worksite, team, contacts: WHO }],
  [
    'report.submit',
    { worksite, team, contacts: WHO, hazards: `Gas, ring ${PHONE}`, needs: `Crane, ${PHONE}` },
  ],
  [
    'victim.submit',
    {
      worksite,
      team,
      number: 1,
      condition: 'live',
      personal: { name: NAME, handedToContact: WHO },
    },
  ],
  [
    'sitrep.issue',
    { from: iso('06 00:00'), to: iso('07 00:00'), narrative: { completedBy: NAME, safety: WHO } },
  ],
];

it('sends a display no personal data, by any route or socket event', async () => {
  const { connect, post, invite, request } = await openServer();
  const token = invite('display', { label: 'Big screen' });
  const events = [];
  const watching = connect({ token });
  watching.socket.onAny((...event) => events.push(event));
  const desk = connect({ name: NAME });
  await Promise.all([watching.first(), desk.first()]);

  const receipts = [];
  for (const [type, data] of ENTRIES) {
    const { status, json } = await post({ ...command(type, data), by: NAME });
    expect([status, json.errors], type).toEqual([201, undefined]);
    receipts.push(json);
  }
  await eventually(() =>
    expect(
      [watching, desk].map(({ received }) => received.some(({ sitreps }) => sitreps?.length)),
    ).toEqual([true, true]),
  );
  const loaded = await connect({ token }).first();
  expect(loaded.worksites).toMatchObject([{ label: 'C-6', rescued: 1 }]);
  expect(JSON.stringify(desk.received)).toMatch(PERSONAL);
  expect(JSON.stringify([events, loaded])).not.toMatch(PERSONAL);

  const now = encodeURIComponent(new Date().toISOString());
  const query = `?at=${now}&from=${encodeURIComponent(iso('06 00:00'))}`;
  const ids = [loaded.worksites[0].id, receipts.at(-1).id];
  const paths = ROUTES.filter(({ method }) => method === 'get').flatMap(({ path }) =>
    ids.map((id) => path.replace('{slug}', 'quake').replace('{id}', id) + query),
  );
  const telling = async (options) => {
    const answers = await Promise.all(paths.map((path) => request('GET', path, options)));
    return paths.filter((_path, index) => PERSONAL.test(answers[index].text));
  };
  expect((await telling()).join()).toMatch(/worksites\/.*log.*sitreps\//);
  expect(await telling({ token })).toEqual([]);
});
