import { describe, expect, it } from 'vitest';
import { COMMAND_TYPES } from '@/domain/commands';
import { command, eventually, openServer } from '@/testing/server';
import { HERE, iso, QUAKE } from '@/testing/times';
import { REPORTED, TRIAGED, xlsx } from '@/testing/workbook';
import { ROUTES } from './routes';

const triage = (label = 'C-6', more = {}) =>
  command('triage.submit', {
    worksite: { label, ...HERE, address: 'Çiğdem Apt.' },
    team: 'GER-01',
    at: iso('07 09:30'),
    edition: '2020',
    category: 'A',
    liveContacts: 2,
    missing: 5,
    ...more,
  });
const report = (label, team) => command('report.submit', { worksite: { label }, team });

describe('commands', () => {
  it('answers 201 when stored, 200 when seen before, and 409 for the same id with other content', async () => {
    const { post, get } = await openServer();
    const sent = triage();
    expect((await post(sent)).status).toBe(201);
    expect((await post({ data: sent.data, type: sent.type, id: sent.id })).status).toBe(200);
    expect(await post({ ...sent, data: { ...sent.data, missing: 6 } })).toMatchObject({
      status: 409,
      type: 'application/problem+json',
      json: { code: 'id-conflict' },
    });
    expect((await get('/summary')).json).toMatchObject({
      worksites: 1,
      missing: 5,
      liveContacts: 2,
    });
  });

  it('tells a victim form sent again from one with another name', async () => {
    const { post } = await openServer();
    const sent = command('victim.submit', {
      worksite: { label: 'C-6' },
      number: 1,
      condition: 'live',
      personal: { name: 'Casualty One' },
    });
    const statuses = [];
    for (const name of ['Casualty One', 'Casualty One', 'Casualty Two'])
      statuses.push((await post({ ...sent, data: { ...sent.data, personal: { name } } })).status);
    expect(statuses).toEqual([201, 200, 409]);
  });

  it('stores one record when the same report arrives on two connections at once', async () => {
    const { post, get, connect } = await openServer();
    const sent = command('report.submit', { worksite: { label: 'C-6' }, rescued: 1 });
    const answers = await Promise.all([
      post(sent),
      connect().socket.emitWithAck('command', sent),
      post(sent),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
    expect((await get('/summary')).json).toMatchObject({ reports: 1, rescued: 1 });
  });

  it('refuses one command of a crowd without losing the others', async () => {
    const { connect, get } = await openServer();
    const { socket } = connect();
    const answers = await Promise.all(
      [triage('A-1'), triage('A-2', { category: 'F' }), triage('A-3')].map((each) =>
        socket.emitWithAck('command', each),
      ),
    );
    expect(answers.map(({ status }) => status)).toEqual([201, 422, 201]);
    expect((await get('/summary')).json.worksites).toBe(2);
  });

  it('names the cause of a body that is invalid, not JSON or too large', async () => {
    const { post } = await openServer();
    expect((await post(triage('C-6', { missing: -1 }))).json).toMatchObject({
      status: 422,
      code: 'invalid',
      detail: 'data.missing cannot be negative.',
    });
    expect((await post('{"id":')).json).toMatchObject({ status: 400, code: 'bad-request' });
    expect((await post('null')).json).toMatchObject({ status: 422 });
    expect((await post(triage('C-6', { notes: 'x'.repeat(1_100_000) }))).json).toMatchObject({
      status: 413,
      code: 'too-large',
    });
  });
});

it('takes a body that comes in chunks, with no length', async () => {
  const { origin, invite } = await openServer();
  const body = new Blob([JSON.stringify(triage())]).stream();
  const headers = { authorization: `Bearer ${invite('coordinator')}` };
  const response = await fetch(`${origin}/api/v1/incidents/quake/commands`, {
    method: 'POST',
    headers,
    body,
    duplex: 'half',
  });
  expect(response.status).toBe(201);
});

describe('reading', () => {
  it('serves GeoJSON with longitude first, and null for what is unknown', async () => {
    const { post, get } = await openServer();
    await post(triage());
    await post(command('triage.submit', { worksite: { label: 'C-7' } }));
    const { type, json } = await get('/worksites.geojson');
    expect(type).toBe('application/geo+json');
    expect(json.features).toMatchObject([
      {
        geometry: { type: 'Point', coordinates: [HERE.lon, HERE.lat] },
        properties: {
          label: 'C-6',
          sector: 'C',
          address: 'Çiğdem Apt.',
          category: 'A',
          edition: '2020',
          status: 'pending',
          teams: [],
          flags: ['live-untasked'],
        },
      },
      {
        geometry: null,
        properties: {
          address: null,
          category: null,
          missing: null,
          liveContacts: null,
          rescued: 0,
        },
      },
    ]);
  });

  it('describes every route and command in OpenAPI, with no token', async () => {
    const { request } = await openServer();
    expect((await request('GET', '/health', { token: null })).status).toBe(200);
    const { paths, components } = (await request('GET', '/openapi.json', { token: null })).json;
    for (const { path, method } of ROUTES) expect(paths[`/api/v1${path}`]).toHaveProperty(method);
    expect(Object.keys(components.schemas)).toEqual(expect.arrayContaining(COMMAND_TYPES));
    expect(components.schemas['triage.submit'].properties.data).toMatchObject({
      required: ['worksite'],
      properties: { liveContacts: { minimum: 0 } },
    });
  });

  it('answers an unknown route or incident with a problem', async () => {
    const { request } = await openServer();
    for (const path of ['/nothing', '/incidents/nowhere/summary'])
      expect((await request('GET', path)).json.code).toBe('not-found');
  });
});

describe('imports', () => {
  it('previews, imports with progress, and shows it on open screens', async () => {
    const { request, connect } = await openServer();
    const screen = connect();
    const upload = (query, headers) =>
      request('POST', `/incidents/quake/imports?name=day.xlsx${query}`, {
        body: xlsx([TRIAGED, { ...REPORTED, G8: 'some' }]),
        headers,
      });
    expect((await upload('&dryRun=true')).json).toMatchObject({
      added: 2,
      problems: [{ file: 'day.xlsx', row: 8 }],
    });
    expect(screen.rows()).toEqual([]);

    const lines = (await upload('', { accept: 'application/x-ndjson' })).text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines[0]).toHaveProperty('progress');
    expect(lines.at(-1).result).toMatchObject({ added: 2 });
    await eventually(() => expect(screen.rows()).toMatchObject([{ label: 'A-1', rescued: 1 }]));
  });

  it('F3: refuses an unreadable file with its cause', async () => {
    const { request } = await openServer();
    const { status, json } = await request('POST', '/incidents/quake/imports?name=scan.pdf', {
      body: '%PDF-1.4',
    });
    expect([status, json.code, json.detail]).toEqual([
      422,
      'unreadable-file',
      expect.stringContaining('scan.pdf is a PDF'),
    ]);
  });
});

describe('access', () => {
  it('refuses every route to a token that was never issued', async () => {
    const { request } = await openServer();
    // All at once, because each refusal after the first few is held back.
    await Promise.all(
      ROUTES.filter(({ access }) => access !== 'anyone').map(async ({ method, path }) => {
        const address = path.replace('{slug}', 'quake');
        const { status } = await request(method.toUpperCase(), address, { token: 'wrong' });
        expect(status, path).toBe(401);
      }),
    );
  });

  it.each([
    ['coordinator', {}, [201, 201, 201, 201, 201]],
    ['sector-lead', { sector: 'C' }, [201, 403, 201, 201, 201]],
    ['team', { team: 'GER-01' }, [201, 201, 201, 403, 403]],
    ['medical', {}, [403, 403, 403, 403, 403]],
    ['display', {}, [403, 403, 403, 403, 403]],
  ])(
    'holds a %s link to its role, over HTTP and the socket alike',
    async (role, scope, statuses) => {
      const { post, connect, invite, request } = await openServer();
      const token = invite(role, scope);
      const { socket } = connect({ token });
      const attempts = () => [
        triage('C-6'),
        triage('D-1'),
        report('C-6', 'ger 1'),
        report('C-6', 'POL-01'),
        command('assignment.create', { worksite: { label: 'C-6' }, team: 'GER-01' }),
      ];
      for (const send of [
        (each) => post(each, token),
        (each) => socket.emitWithAck('command', each),
      ]) {
        const answers = [];
        for (const attempt of attempts()) answers.push((await send(attempt)).status);
        expect(answers).toEqual(statuses);
      }
      const privileged = [
        ['POST', '/incidents/quake/imports'],
        ['GET', '/incidents/quake/links'],
        ['POST', '/incidents/quake/links'],
      ];
      for (const [method, path] of privileged)
        expect((await request(method, path, { token })).status === 403).toBe(
          role !== 'coordinator',
        );
    },
  );

  it('files a team’s form under its own name, and does not let a lead borrow its sector’s letter', async () => {
    const { post, get, invite } = await openServer();
    await post(
      command('report.submit', { worksite: { label: 'A-NED01-0056' } }),
      invite('team', { team: 'NED-01' }),
    );
    expect((await get('/worksites.geojson')).json.features[0].properties.teams).toEqual(['NED-01']);
    expect(
      (await post(report('C-NED01-0056', 'NED-01'), invite('sector-lead', { sector: 'C' }))).status,
    ).toBe(403);
  });

  it('shows personal data only to coordinators, the medical role and the team that entered it', async () => {
    const { post, get, invite } = await openServer();
    const own = invite('team', { team: 'POL-01' });
    const { worksiteId } = (
      await post(
        command('victim.submit', {
          worksite: { label: 'C-6' },
          number: 1,
          condition: 'live',
          personal: { name: 'Casualty One' },
        }),
        own,
      )
    ).json;
    await post({
      ...command('report.submit', {
        worksite: { label: 'C-6' },
        contacts: 'Caretaker 555 0100',
        completedBy: 'Team clerk',
      }),
      by: 'Desk clerk',
    });
    const seenBy = async (token) => (await get(`/worksites/${worksiteId}`, token)).text;

    for (const token of [undefined, own, invite('medical')])
      expect(await seenBy(token)).toContain('Casualty One');
    for (const token of [
      invite('team', { team: 'GER-01' }),
      invite('sector-lead', { sector: 'C' }),
    ]) {
      expect(await seenBy(token)).not.toContain('Casualty');
      expect(await seenBy(token)).toContain('555 0100');
    }
    expect(JSON.parse(await seenBy(invite('display'))).code).toBe('forbidden');
  });

  it('lets only the owner create incidents, and stores no token', async () => {
    const { request, invite, store } = await openServer();
    const owner = invite('coordinator', {}, null);
    const create = (token, body) =>
      request('POST', '/incidents', { token, body: { ...QUAKE, slug: 'second', ...body } });
    expect((await create(undefined)).status).toBe(403);
    expect((await create(owner, { timezone: 'Mars/Olympus' })).json.errors).toMatchObject([
      { field: 'timezone' },
    ]);
    expect([(await create(owner)).status, (await create(owner)).status]).toEqual([201, 409]);
    expect((await request('GET', '/session', { token: owner })).json.incidents).toHaveLength(2);
    expect(JSON.stringify(store.links.of(null))).not.toContain(owner);
  });
});
