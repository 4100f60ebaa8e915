import { expect, it } from 'vitest';
import { assignment, derive, report, triage } from '@/testing/facts';
import { DrawnSites } from './features';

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
