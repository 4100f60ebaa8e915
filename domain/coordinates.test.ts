import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasReference, reference } from '@/testing/reference';
import { COORDINATE_FORMATS, formatPosition, parseLatLon, parsePosition } from './coordinates';
import { boxAround, distance } from './position';

const MARAS = { lat: 37.5771, lon: 36.9262 };
const SANTIAGO = { lat: -33.4372, lon: -70.6506 };

it.each([
  ['37.5771, 36.9262', MARAS],
  ['37.5771,36.9262', MARAS],
  ['37,5771 36,9262', MARAS],
  ['37,5771; 36,9262', MARAS],
  ['+37.5771 ° +036.9262 °', MARAS],
  ['lat: 37.5771 lon: 36.9262', MARAS],
  ['E36.9262 N37.5771', MARAS],
  ['37.5771N36.9262E', MARAS],
  ["37°34.626'N 36°55.572'E", MARAS],
  ['N 37 34.626 E 36 55.572', MARAS],
  ['37 34.626 36 55.572', MARAS],
  ['37°34′37.56″N, 36°55′34.32″E', MARAS],
  ['−33.4372 −70.6506', SANTIAGO],
  ['33°26\'13.9"S 70°39\'02.2"W', SANTIAGO],
  ["-0°30' -78°30'", { lat: -0.5, lon: -78.5 }],
  ['31U 448252 5411933', { lat: 48.8582, lon: 2.2945 }],
  ['31 N 448252mE 5411933mN', { lat: 48.8582, lon: 2.2945 }],
  ['31U DQ 48251 11932', { lat: 48.8582, lon: 2.2945 }],
  ['31udq4825111932', { lat: 48.8582, lon: 2.2945 }],
])('reads %s', (text, position) => {
  expect(distance(parsePosition(text), position)).toBeLessThan(3);
});

it.each([
  '',
  'Main Street',
  '37.5771',
  '91.0, 36.0',
  '0.0, 0.0',
  '37,57',
  "37°61'N 36°10'E",
  '37.5N 36.9S',
  '31U DQ 4825 119',
  '61U 448252 5411933',
  '31C 448252 5411933',
])('takes “%s” for no position', (text) => expect(parsePosition(text)).toBeNull());

it('settles UTM’s letter S, a band in Türkiye and a hemisphere in Patagonia, by where the incident is', () => {
  const text = formatPosition(MARAS, 'utm');
  expect(text).toMatch(/^37S /);
  expect(distance(parsePosition(text), MARAS)).toBeLessThan(2);
  const puntaArenas = { lat: -53.16, lon: -70.91 };
  expect(distance(parsePosition('19S 372310 4108110', puntaArenas), puntaArenas)).toBeLessThan(
    1000,
  );
});

it('lets hemisphere letters outrank the order of two boxes', () => {
  expect(parseLatLon('36.9262E', '37.5771N')).toEqual(MARAS);
});

it('reads back what it writes, in every format and hemisphere', () => {
  const degrees = (least, most) =>
    fc.integer({ min: least * 1e5, max: most * 1e5 }).map((value) => value / 1e5);
  const position = fc
    .record({ lat: degrees(-79, 83), lon: degrees(-179, 179) })
    .filter(({ lat, lon }) => Math.abs(lat) + Math.abs(lon) > 0.01);
  fc.assert(
    fc.property(position, fc.constantFrom(...COORDINATE_FORMATS), (place, format) => {
      expect(distance(parsePosition(formatPosition(place, format), place), place)).toBeLessThan(3);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('measures across the date line', () => {
  expect(distance({ lat: -17, lon: 179.9999 }, { lat: -17, lon: -179.9999 })).toBeCloseTo(21.3, 0);
  expect(boxAround({ lat: -17, lon: 179.9999 }, 50)).toMatchObject({ west: -180, east: 180 });
});

it.runIf(hasReference)('lands within 3 m on every GEOTRANS MGRS case', () => {
  const cases = readFileSync(reference('data/coordinates/geotrans-mgrs.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  const misses = cases.filter((line) => {
    const [mgrs, lat, lon] = line.split(',');
    const read = parsePosition(mgrs);
    return !read || distance(read, { lat: Number(lat), lon: Number(lon) }) > 3;
  });
  expect(cases).toHaveLength(15_840);
  expect(misses).toEqual([]);
});
