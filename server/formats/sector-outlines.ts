import { z } from 'zod';
import { outlineSchema } from '@/domain/geography';
import { sectorKey, sectorName } from '@/domain/label';
import { fold } from '@/domain/text';
import { type Reading, UnreadableFile } from './reading';

const feature = z.object({
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.object({ type: z.string(), coordinates: z.unknown().optional() }).nullable(),
});

const document = z.union([
  z.object({ features: z.array(feature) }).transform(({ features }) => features),
  feature.transform((one) => [one]),
]);

type Feature = z.output<typeof feature>;

const NAME_PROPERTIES = ['sector', 'sector id', 'sector name', 'name', 'letter', 'label'];

/** GeoJSON polygons, each with its sector's name in a property. A feature's number stands for a row. */
export function readSectorOutlines(text: string): Reading {
  const features = parse(text);
  const reading: Reading = { orders: [], problems: [], warnings: [] };
  const sectors = new Map<
    string,
    { row: number; name: string; polygons: [number, number][][][] }
  >();

  features.forEach(({ properties, geometry }, index) => {
    const row = index + 1;
    const name = nameIn(properties);
    const outline = outlineSchema.safeParse(
      geometry && { type: geometry.type, coordinates: flatten(geometry.coordinates) },
    );
    const skip = (fault: string) =>
      void reading.problems.push({ row, column: null, message: `Feature ${row} ${fault}` });
    if (!geometry?.type.endsWith('Polygon'))
      return skip('is not a polygon, so it cannot be a sector.');
    if (!name) return skip('has no name. Give it a property called “sector”.');
    if (!outline.success)
      return skip(
        `is not a closed outline in WGS84 degrees: a coordinate ${outline.error.issues[0]?.message}.`,
      );

    const sector = sectors.get(sectorKey(name)) ?? { row, name, polygons: [] };
    sector.polygons.push(
      ...(outline.data.type === 'Polygon' ? [outline.data.coordinates] : outline.data.coordinates),
    );
    sectors.set(sectorKey(name), sector);
  });

  if (sectors.size === 0)
    throw new UnreadableFile(
      `holds no sector outlines. ${reading.problems[0]?.message.replace(/\.$/, '') ?? 'It has no features'}`,
    );
  for (const { row, name, polygons } of sectors.values()) {
    const [only, ...others] = polygons;
    const outline =
      only && others.length === 0
        ? { type: 'Polygon' as const, coordinates: only }
        : { type: 'MultiPolygon' as const, coordinates: polygons };
    reading.orders.push({ row, type: 'sector.save', data: { name, outline } });
  }
  return reading;
}

function parse(text: string): Feature[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new UnreadableFile(`is not valid JSON (${(error as Error).message})`);
  }
  const features = document.safeParse(json);
  if (!features.success) throw new UnreadableFile('is JSON, but not GeoJSON features');
  return features.data;
}

function nameIn(properties: Feature['properties']): string | null {
  const byKey = new Map(
    Object.entries(properties ?? {}).map(([key, value]) => [
      fold(key).replace(/[_-]/g, ' '),
      value,
    ]),
  );
  const value = NAME_PROPERTIES.map((key) => byKey.get(key)).find(
    (each) => (typeof each === 'string' && each.trim()) || typeof each === 'number',
  );
  return value === undefined
    ? null
    : sectorName(
        String(value)
          .replace(/^\s*sector\s+/i, '')
          .slice(0, 60),
      );
}

/** Drops heights, and reads numbers that were written as text. */
function flatten(coordinates: unknown, depth = 0): unknown {
  if (!Array.isArray(coordinates) || depth > 4) return coordinates;
  if (Array.isArray(coordinates[0])) return coordinates.map((each) => flatten(each, depth + 1));
  return coordinates
    .slice(0, 2)
    .map((value: unknown) => (typeof value === 'string' && value.trim() ? Number(value) : value));
}
