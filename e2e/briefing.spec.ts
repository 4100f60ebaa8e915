import { HERE, iso, north } from '../testing/times';
import { expect, test } from './cell';
import { button, dialog, fill, fromMenu, goTo, markers, openSite, queue, totals } from './desk';

const site = (label, metres = 0) => ({ label, address: 'İnönü <b>Caddesi</b>', ...north(metres) });

const find = (cell, worksite, time, liveContacts = 3) =>
  cell.send('triage.submit', {
    worksite,
    team: 'GER-01',
    at: time && iso(time),
    category: 'A',
    liveContacts,
    missing: 5,
  });

const rescue = (cell, number, time) =>
  cell.send('victim.submit', {
    worksite: { label: 'C-6' },
    team: 'POL-01',
    at: time && iso(time),
    number,
    condition: 'live',
  });

const alert = (page, text) => page.getByRole('alert').filter({ hasText: text });

/** What a viewer cannot see whole: it is off the screen, or the page scrolls. */
const cutOff = (page) =>
  page.evaluate(() =>
    [
      document.documentElement,
      ...document.querySelectorAll('header *, section, tr, h3, [aria-label=Totals] li'),
    ]
      .filter((element) => {
        const { right, bottom } = element.getBoundingClientRect();
        return right > innerWidth + 1 || bottom > innerHeight + 1;
      })
      .map((element) => element.outerHTML.slice(0, 120)),
  );

test('the wall display fits any screen, is driven from a desk, and outlives the server', async ({
  cell,
}) => {
  await cell.withIncident();
  for (let n = 0; n < 12; n++)
    await find(cell, site(`${'CDEFGH'[n % 6]}-${n + 6}`, n * 200), '07 09:00', n === 0 ? 4 : 1);
  const wall = await cell.open(await cell.invite('display'), { name: null });
  const waiting = wall.getByRole('region', { name: 'Live, waiting for a team' });
  await expect(totals(wall)).toContainText('15 live contacts');
  await expect(waiting).toContainText('waiting for a team: 12');
  await expect(waiting.getByRole('row').first()).toContainText('C-6İnönü <b>Caddesi</b>');
  await expect(wall.getByText('● Live')).toBeVisible();

  const desk = await cell.open();
  await openSite(desk, 'C-6');
  await fromMenu(desk, 'More', 'Point the wall displays at it');
  await expect(wall.getByRole('note')).toContainText('4 live');
  await goTo(desk, 'Reports');
  await goTo(desk, 'Wall display');
  await expect(desk.getByText('1 display is on')).toBeVisible();
  await desk.getByRole('radio', { name: 'Sectors' }).click();
  await expect(wall.getByRole('region', { name: 'Sectors' })).toContainText('2 sites');
  await desk.getByRole('textbox', { name: 'Notice' }).fill('Aftershock: leave all buildings');
  await fill(desk, { 'Safety: across': true });
  await button(desk, 'Post').click();
  await expect(alert(wall, 'Aftershock')).toBeVisible();
  await desk.close();

  for (const height of [2160, 1080, 720]) {
    await wall.setViewportSize({ width: (height * 16) / 9, height });
    await expect.poll(() => cutOff(wall)).toEqual([]);
  }

  await rescue(cell, 1);
  await expect(alert(wall, '1 rescued')).toContainText('C-6');

  await cell.server.stop('SIGKILL');
  await expect(alert(wall, 'These figures are from')).toBeVisible();
  await expect(wall.getByText('● Not live')).toBeVisible();
  await cell.start();
  await expect(wall.getByText('● Live')).toBeVisible({ timeout: 30_000 });
  await find(cell, site('K-1', -400), undefined, 7);
  await expect(alert(wall, 'Live find: 7 alive')).toContainText('K-1');
  await expect(alert(wall, 'Aftershock')).toBeVisible();

  await wall.goto(new URL('/board', wall.url()).href);
  await expect(wall).toHaveURL(/display/);
});

test('a situation report is checked, issued and reconciled, and replay shows the past', async ({
  cell,
}) => {
  await cell.withIncident();
  await find(cell, site('C-6'), '07 08:00');
  await rescue(cell, 1, '07 10:00');
  const page = await cell.open();
  const rescued = page.getByRole('row', { name: /Rescued alive/ }).getByRole('cell');
  await goTo(page, 'Reports');
  await button(page, 'Rescued, overall: 1').click();
  await expect(dialog(page).getByRole('row')).toHaveText([/C-6.*Victim form 1.*07 FEB 10:00/]);
  await button(dialog(page), 'Done').click();

  await page.getByLabel('Period', { exact: true }).selectOption('other');
  await fill(dialog(page), { From: '06 FEB 00:00', To: '07 FEB 12:00' });
  await button(dialog(page), 'Show').click();
  await expect(page.getByRole('article')).toContainText('to 07 FEB 12:00');
  await fill(page, { 'Safety issues': 'Gas main open' });
  await page.reload();
  await button(page, 'Issue this report').click();
  await expect(page.getByRole('heading', { name: 'Incident situation report 1' })).toBeVisible();
  await expect(page.getByRole('article')).toContainText('Gas main open');

  await rescue(cell, 2, '07 11:00');
  await rescue(cell, 3, '07 15:00');
  await page.reload();
  await expect(rescued).toHaveText(['1', '1']);
  await page.getByLabel('Period', { exact: true }).selectOption({ label: 'Since report 1' });
  await expect(rescued).toHaveText(['1', '1', '1', '3']);

  await goTo(page, 'Since the last briefing');
  await expect(page.getByRole('heading', { name: 'Since 07 FEB 12:00' })).toBeVisible();
  await expect(button(page, 'Rescued: 1')).toBeVisible();

  const { id: scene } = await cell.send('scene.save', { name: 'Stadium' });
  await cell.send('patient.add', { scene, category: 'minor' });
  await goTo(page, 'Board');
  await expect(totals(page)).toContainText('1 patient');
  await goTo(page, 'Reports');
  await goTo(page, 'Replay');
  await expect(page.getByText('REPLAY, NOT LIVE')).toBeVisible();
  await expect(totals(page)).toContainText('3 rescued');
  await button(page, 'Go to a time').click();
  await fill(dialog(page), { Time: '07 FEB 09:00' });
  await button(dialog(page), 'Go').click();
  await expect(totals(page)).toContainText('0 rescued');
  await expect(totals(page)).not.toContainText('patient');
  await expect(queue(page)).toHaveText([/C-6.*3 live/]);
  await expect.poll(() => markers(page)).toEqual({ 'C-6': expect.stringMatching(/^confirmed:A/) });

  const moments = [];
  page.on('request', (request) =>
    moments.push(...new URL(request.url()).searchParams.getAll('at')),
  );
  await button(page, 'Play').click();
  await expect(totals(page)).toContainText('3 rescued');
  expect([...new Set(moments.map(Date.parse))].slice(-3)).toEqual(
    ['07 10:00', '07 11:00', '07 15:00'].map((time) => Date.parse(iso(time))),
  );
});

test('a figure with a long list adds up, and lists all of it when asked', async ({ cell }) => {
  await cell.withIncident();
  const sites = Array.from({ length: 320 }, (_, index) => `C-${index + 1},2`);
  await fetch(`http://127.0.0.1:${cell.port}/api/v1/incidents/quake/imports?name=sites.csv`, {
    method: 'POST',
    headers: { authorization: `Bearer ${cell.token}` },
    body: ['Worksite,Missing', ...sites].join('\n'),
  });
  const page = await cell.open();
  await goTo(page, 'Reports');
  await button(page, 'Missing: 640').click();
  await button(dialog(page), 'Show more').click();
  await expect(dialog(page).locator('tr')).toHaveCount(320);
});

test('every sheet prints, and a form takes one page of A4 or Letter', async ({ cell }) => {
  await cell.withIncident();
  const triage = await find(cell, { label: 'C-6', ...HERE }, '07 08:00');
  const briefing = await cell.send('assignment.create', {
    worksite: { label: 'C-6' },
    team: 'POL-01',
  });
  const { id } = (await cell.sites())['C-6'];
  const page = await cell.open();
  const blank = (kind, edition) => `blank&kind=${kind}&edition=${edition}`;

  async function pagesOf(what, text) {
    await page.goto(new URL(`/print?incident=quake&what=${what}`, page.url()).href);
    await expect(page.getByRole('main')).toContainText(text);
    const count = async (format) =>
      (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length;
    return Math.max(await count('A4'), await count('Letter'));
  }

  for (const [what, text] of [
    [blank('triage', 2015), 'Worksite triage (2015)'],
    [blank('triage', 2020), 'Worksite triage (2020)'],
    [blank('report', 2015), 'Worksite report (2015)'],
    [blank('report', 2020), 'Worksite report (2020)'],
    [blank('victim', 2020), 'Victim extrication'],
    [blank('assignment', 2020), 'Assignment briefing'],
    [`record&site=${id}&record=${triage.id}`, '07 FEB 08:00'],
    [`record&site=${id}&record=${briefing.id}`, 'POL-01'],
    [`file&site=${id}`, 'Triage by GER-01'],
    ['tasking&sector=C', 'C-6'],
    ['map', 'Confirmed live'],
    ['sitrep', 'Rescued alive'],
    ['since', 'New live finds'],
  ])
    expect(await pagesOf(what, text), what).toBe(1);

  const { id: scene } = await cell.send('scene.save', { name: 'Stadium' });
  await cell.send('patient.add', {
    scene,
    category: 'minor',
    tag: 'T-71',
    personal: { name: 'Zzyzx' },
  });
  await pagesOf('pack', 'T-71');
  await expect(page.getByRole('main')).not.toContainText('Zzyzx');
  await expect(page.getByRole('heading', { level: 1 })).toContainText([
    'Fallback pack',
    'Map: whole incident',
    'Tasking: sector C',
    'Teams',
    'MCM-403',
    'Worksite triage',
    'Worksite report',
    'Victim extrication',
    'Log',
  ]);
});
