import fc from 'fast-check';
import { expect, it } from 'vitest';
import { assignment, derive, report, triage } from '@/testing/facts';
import { DrawnSites } from './drawn-sites';

const site = (id, ...facts) => derive(facts, { site: { id, firstLabel: id } });

it('tells the map only what differs', () => {
  const [a, b, unplaced] = [
    site('A-1', triage('07 09:00')),
    site('A-2', triage('07 09:00')),
    site('A-3', report('07 10:00')),
  ];
  const drawn = new DrawnSites();
  const diff = (...rows) => {
    const changes = drawn.diff(rows);
    return (
      changes && {
        add: changes.add.map(({ properties }) => `${properties.id} ${properties.image}`),
        remove: changes.remove,
      }
    );
  };
  expect(diff(a, b, unplaced).add).toHaveLength(2);
  expect(diff({ ...a, missing: 9 }, b, unplaced)).toBeNull();
  expect(
    diff(site('A-1', triage('07 09:00', { category: 'A' }), assignment('07 10:00')), unplaced),
  ).toEqual({ add: ['A-1 marker:confirmed:A:dashed'], remove: ['A-2'] });
});

it('gives the live sites only when one of them has changed', () => {
  const live = site('A-1', triage('07 09:00', { category: 'A', liveContacts: 1 }));
  const other = site('A-2', triage('07 09:00'));
  const drawn = new DrawnSites();
  const liveAfter = (...rows) => drawn.diff(rows).live?.map(({ properties }) => properties.id);
  expect(liveAfter(live)).toEqual(['A-1']);
  expect(liveAfter(live, other)).toBeUndefined();
  expect(liveAfter({ ...live, lat: null, lon: null }, other)).toEqual([]);
  expect(liveAfter(live, other)).toEqual(['A-1']);
  expect(liveAfter({ ...live, outlook: 'possible' }, other)).toEqual([]);
});

it('keeps a closed site red while people are unaccounted for', () => {
  const closed = site(
    'A-1',
    triage('07 09:00', { category: 'A', liveContacts: 1 }),
    report('07 10:00', '07 12:00', { complete: true }),
  );
  expect(new DrawnSites().diff([closed]).add[0].properties.kind).toBe('confirmed');
});

it('gives the marker in a crowd to the most urgent, and hands it on when that one goes', () => {
  const at = (lon) => ({ position: { lat: 37.5, lon } });
  const waiting = site('A-1', triage('07 09:00', at(36.9)));
  const worked = site('A-2', triage('07 09:00', at(36.9)), assignment('07 10:00'));
  const apart = site('A-3', triage('07 09:00', at(37)));
  const drawn = new DrawnSites();
  const zooms = (...rows) =>
    Object.fromEntries(drawn.diff(rows).add.map(({ properties: { id, from } }) => [id, from]));
  expect(zooms(waiting, worked, apart)).toEqual({ 'A-1': 18, 'A-2': 11, 'A-3': 11 });
  expect(zooms(waiting, apart)).toEqual({ 'A-1': 11 });
});

it('leaves the map, after any changes, as a fresh one would be', () => {
  const base = site('A-1', triage('07 09:00'));
  const row = fc
    .record({
      id: fc.constantFrom(...'abcdefgh'),
      lon: fc.integer({ min: 0, max: 40 }).map((step) => 36.9 + step / 5000),
      lat: fc.constantFrom(37.5, 37.5002, null),
      outlook: fc.constantFrom('confirmed', 'possible', 'deceased'),
    })
    .map((fields) => ({ ...base, ...fields }));
  const boards = fc.array(fc.uniqueArray(row, { selector: ({ id }) => id }), { minLength: 1 });
  const shownAfter = (steps) => {
    const [drawn, shown] = [new DrawnSites(), {}];
    for (const { add, remove } of steps.flatMap((rows) => drawn.diff(rows) ?? [])) {
      for (const id of remove) delete shown[id];
      for (const feature of add) shown[feature.properties.id] = feature;
    }
    return shown;
  };
  fc.assert(
    fc.property(boards, (steps) => {
      const shown = shownAfter(steps);
      expect(shown).toEqual(shownAfter(steps.slice(-1)));
      expect(Object.keys(shown)).toHaveLength(steps.at(-1).filter(({ lat }) => lat).length);
    }),
    { seed: 1, numRuns: 200 },
  );
});
