import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { HERE } from '../testing/times';
import { expect, test } from './cell';
import { button, detail, dialog, expectAccessible, fill, fromMenu, openSite, totals } from './desk';

const TABLET = { viewport: { width: 1024, height: 768 }, hasTouch: true };
const HOSPITALS = ['North', 'South', 'Harbour'];

const line = (page, number) => page.getByRole('row', { name: `Patient ${number}`, exact: true });
const tap = (page, number, column) => button(line(page, number), new RegExp(`^${column}:`)).tap();
const toForm = (page, name) =>
  button(page.getByRole('group', { name: 'Forms' }), new RegExp(`^${name}`)).tap();
const choose = (page, name) => button(dialog(page), new RegExp(`^${name}`)).tap();
const settled = (page) => expect(button(page, /waiting|refused/)).toHaveCount(0);

async function exported(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    fromMenu(page, 'Export', 'CSV'),
  ]);
  return Papa.parse(readFileSync(await download.path(), 'utf8').trim(), { header: true }).data;
}

test('two tablets move 30 patients through 6 ambulances to 3 hospitals, one of them offline for a while', async ({
  cell,
}) => {
  test.setTimeout(300_000);
  await cell.withIncident();
  const link = await cell.link();
  const token = await cell.invite('medical');
  const comms = await cell.open(token, { ...TABLET, name: 'Comms' });
  const transport = await cell.open(token, {
    ...TABLET,
    name: 'Transport',
    origin: `http://tent.test:${link.port}`,
  });

  await expect(comms.getByRole('list', { name: 'Forms' })).toContainText(
    /MCM-403 Patient transportation.*ICS-MC-310.*ICS-MC-305.*ICS-MC-312/,
  );
  await button(comms, 'Open a scene').tap();
  await fill(dialog(comms), { Name: 'Bus crash', Position: '37.58, 36.93' });
  await choose(comms, 'Open scene');
  await button(comms, /MCM-403/).tap();
  for (const name of HOSPITALS) {
    await button(comms, 'Add a hospital').tap();
    await fill(dialog(comms), { Hospital: name, immediate: 2, delayed: 4, minor: 10 });
    await choose(comms, 'Add');
  }
  // 7 immediate, of whom the first takes two taps, then 12 delayed and 11 minor.
  for (const [category, fives] of [
    ['Immediate', 0],
    ['Immediate', 1],
    ['Delayed', 1],
    ['Delayed', 1],
    ['Minor', 2],
  ]) {
    await button(comms, '+ Add patient').tap();
    for (let count = 0; count < fives; count++) await choose(comms, 'Five more');
    await choose(comms, `(\\d+ × )?${category}`);
  }

  await button(transport, /ICS-MC-310/).tap();
  for (let unit = 1; unit <= 6; unit++) {
    await button(transport, /Sign in an ambulance/).tap();
    await fill(dialog(transport), {
      Agency: 'City',
      Unit: unit,
      [unit < 4 ? 'ALS' : 'BLS']: true,
      ...(unit === 6 && { Air: true }),
    });
    await choose(transport, 'Sign in');
  }
  await toForm(transport, 'Patients');

  // Ten trips of three. Each trip goes to one hospital, and the first four ambulances go twice.
  const trips = Array.from({ length: 10 }, (_, trip) => ({
    unit: (trip % 6) + 1,
    hospital: HOSPITALS[trip % 3],
    aboard: [1, 2, 3].map((seat) => 3 * trip + seat),
  }));
  for (const { aboard, hospital } of trips) {
    for (const number of aboard) {
      await tap(comms, number, 'Ready');
      await tap(comms, number, 'Hospital');
      await choose(comms, hospital);
      // The first two trips each take three immediate patients to a hospital that has room for two.
      if (number !== 3 && number !== 6) continue;
      await expect(
        comms.getByText(`${hospital} has now been sent more immediate patients than it can take`),
      ).toBeVisible();
      await button(comms, 'Dismiss').tap();
    }
  }
  await expect(transport.getByRole('region', { name: 'Next for transport' })).toContainText(
    /Next for transport: 30.*1 Immediate/,
  );

  async function drive({ unit, aboard: [first, ...others] }) {
    await tap(transport, first, 'Ambulance');
    for (const number of others) await dialog(transport).getByLabel(`No. ${number},`).check();
    await choose(transport, `City ${unit}`);
    await expect(line(transport, others.at(-1))).toContainText(`City ${unit}`);
    await tap(transport, first, 'Off scene');
    for (const number of [first, ...others]) {
      await tap(transport, number, 'ETA');
      await choose(transport, 'In 20 min');
      await tap(transport, number, 'Tag and name');
      await fill(dialog(transport), {
        'Tag number': `T${number}`,
        ...(number === 14 && { Name: 'İnci Test' }),
      });
      await choose(transport, 'Save');
    }
  }
  for (const trip of trips.slice(0, 3)) await drive(trip);
  await settled(transport);

  link.set('down');
  await expect(transport.getByText('No connection.')).toBeVisible();
  for (const trip of trips.slice(3, 6)) await drive(trip);
  // Both work on the same lines meanwhile: on other columns of most, and on the same column of one.
  for (let number = 1; number <= 30; number++) {
    await tap(comms, number, 'Injury');
    await choose(comms, number % 2 ? 'Head' : 'Chest');
  }
  await tap(comms, 12, 'Category');
  await choose(comms, 'Minor');
  await tap(transport, 12, 'Category');
  await choose(transport, 'Immediate');
  await toForm(transport, 'Ambulances');
  for (let unit = 1; unit <= 4; unit++)
    await button(transport.getByRole('row', { name: `City ${unit}` }), 'Back in staging').tap();
  await toForm(transport, 'Patients');
  await expect(line(comms, 18)).not.toContainText('City');

  link.set('up');
  for (const trip of trips.slice(6)) await drive(trip);
  await expect(line(comms, 12)).toContainText(/Immediate.*Clash/);
  await tap(comms, 12, 'Category');
  await button(
    dialog(comms).getByRole('group', { name: 'Clash' }),
    /Immediate from Transport/,
  ).tap();
  await expect(comms.getByText('Not advised')).toHaveCount(30);
  await expectAccessible(comms);
  for (let number = 1; number <= 29; number++) await tap(comms, number, 'DCF advised');
  for (let number = 1; number <= 9; number++) await tap(comms, number, 'Arrived');
  await Promise.all([comms, transport].map(settled));

  for (const page of [comms, transport]) {
    await expect(
      page.getByRole('table', { name: 'Patients by category' }).locator('tbody tr'),
    ).toHaveText([
      'Immediate00178',
      'Delayed009211',
      'Minor0011011',
      'Deceased00000',
      'All0021930',
    ]);
    await expect(page.getByText('Not advised')).toHaveCount(1);
    await expect(page.getByRole('row', { name: /^North/ })).toHaveText(
      'North4 sent of 2, ⚠ 2 over3 sent of 4, 1 left5 sent of 10, 5 left',
    );
  }
  const time = expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d$/);
  expect(await exported(comms)).toEqual(
    trips.flatMap(({ unit, hospital, aboard }) =>
      aboard.map((number) => ({
        'No.': String(number),
        '1 Ready': time,
        '2 Category':
          number <= 7 || number === 12 ? 'Immediate' : number <= 19 ? 'Delayed' : 'Minor',
        '3 Injury': number % 2 ? 'Head' : 'Chest',
        '4 Air or ground': unit === 6 ? 'Air' : 'Ground',
        '5 Hospital': hospital,
        '6 Ambulance': `City ${unit}`,
        '7 Tag': `T${number}`,
        '8 Off scene': time,
        '9 ETA': time,
        '10 DCF advised': number < 30 ? time : '',
        Arrived: number <= 9 ? time : '',
        Stage: number <= 9 ? 'Arrived' : 'En route',
        Check: number < 30 ? '' : 'DCF not advised',
        Scene: 'Bus crash',
      })),
    ),
  );
  await comms.getByRole('searchbox', { name: 'Find a patient' }).fill('inci');
  await expect(comms.getByRole('list', { name: 'Patients found' })).toContainText(
    'İnci Test, tag T14, no. 14 Left for South in City 5',
  );
  await toForm(transport, 'Ambulances');
  expect(await exported(transport)).toMatchObject(
    trips.map(({ unit, aboard }, trip) => ({
      Unit: String(unit),
      Trip: trip < 6 ? '1' : '2',
      'Into staging': time,
      'Out of staging': time,
      Patients: aboard.map((number) => `No. ${number}`).join(', '),
    })),
  );
});

test('a rescued person becomes a patient in one tap, and the worksheet and supplies are kept and printed', async ({
  cell,
}) => {
  await cell.withIncident();
  await cell.send('scene.save', { id: 'post', name: 'Aid post', position: HERE });
  await cell.send('victim.submit', {
    worksite: { label: 'C-6', ...HERE },
    team: 'POL-01',
    number: 1,
    condition: 'live',
    injuries: 'critical',
    handedTo: 'ambulance',
    personal: { name: 'Zzyzx' },
  });
  const page = await cell.open(await cell.invite('medical'), TABLET);
  await button(page, 'Admit as immediate').tap();
  await button(page, /MCM-403/).tap();
  await expect(line(page, 1)).toContainText(/Immediate.*From C-6, critical.*Zzyzx/);
  await tap(page, 1, 'Hospital');
  await fill(dialog(page), { Hospital: 'North' });
  await choose(page, 'Save');
  await tap(page, 1, 'Off scene');

  const lead = await cell.open(await cell.invite('sector-lead', { sector: 'C' }));
  await openSite(lead, 'C-6');
  await expect(detail(lead)).toContainText('Victim 1 Immediate Left for North');
  await expect(totals(lead)).toContainText('1 rescued');
  await lead.close();

  await toForm(page, 'Worksheet');
  for (const name of ['First holder', 'Second holder']) {
    await button(page, /^Branch Director/).tap();
    await fill(dialog(page), { 'Held by': name });
    await choose(page, 'Save');
    await expect(button(page, `Branch Director ${name}`)).toBeVisible();
  }
  await expect(button(page, /Vacant$/)).toHaveCount(6);
  await button(page, 'Full branch').tap();
  await expect(button(page, /Vacant$/)).toHaveCount(13);
  await expectAccessible(page);

  await toForm(page, 'Supplies');
  await button(page, /Supplies received/).tap();
  await fill(dialog(page), {
    Source: 'North',
    Type: 'Saline',
    Quantity: 400,
    Unit: 'bags',
    Marking: 'Blue tape',
  });
  await choose(page, 'Save entry');
  await button(page, 'Correct').tap();
  await fill(dialog(page), { Quantity: 40 });
  await choose(page, 'Save entry');
  await button(page, 'Issue').tap();
  await fill(dialog(page), { Quantity: 12 });
  await choose(page, 'Save entry');
  await expect(page.getByRole('table', { name: 'Stock on hand' })).toContainText('28 bags');
  await expect(page.getByRole('table', { name: 'Entries' })).toContainText(
    /400 bags.*Corrected.*40 bags/,
  );
  await settled(page);

  const printed = {
    403: /Zzyzx.*DCF not advised.*Totals/,
    310: /Into staging/,
    305: /Second holder.*First holder from/,
    312: /No, corrected below.*Statement for North.*401228040/,
  };
  for (const [form, content] of Object.entries(printed)) {
    await page.goto(new URL(`/print?what=medical&kind=${form}`, page.url()).href);
    await expect(page.getByRole('main')).toContainText(content);
  }
});
