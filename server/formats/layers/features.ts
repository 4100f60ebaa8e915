import type { Geometry, Position } from 'geojson';
import type { Attributes } from '@/domain/layers';

/** A feature as any map format gives it. Its geometry has not been checked. */
export interface RawFeature {
  properties?: Record<string, unknown> | null;
  geometry: { type: string; coordinates?: unknown; geometries?: unknown } | null;
}

/** The features of one file, or of one layer in a package. */
export interface FeatureSet {
  name: string;
  features: RawFeature[];
  credit?: string;
}

/** Drops heights, and reads numbers that were written as text. */
export function flatten(coordinates: unknown, depth = 0): unknown {
  if (!Array.isArray(coordinates) || depth > 4) return coordinates;
  if (Array.isArray(coordinates[0])) return coordinates.map((each) => flatten(each, depth + 1));
  return coordinates
    .slice(0, 2)
    .map((value: unknown) => (typeof value === 'string' && value.trim() ? Number(value) : value));
}

/** How many lists deep each kind of geometry holds its positions. */
const DEPTHS: Record<string, number> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

/** About 10 cm. More digits would only make every screen load more. */
const round = (degrees: number) => Math.round(degrees * 1e6) / 1e6;

function checked(coordinates: unknown, depth: number): unknown {
  if (!Array.isArray(coordinates) || coordinates.length === 0) return null;
  if (depth > 0) {
    const parts = coordinates.map((each) => checked(each, depth - 1));
    return parts.includes(null) ? null : parts;
  }
  const [lon, lat] = coordinates as unknown[];
  const inDegrees =
    typeof lon === 'number' &&
    typeof lat === 'number' &&
    Math.abs(lon) <= 180 &&
    Math.abs(lat) <= 90;
  return inDegrees ? [round(lon), round(lat)] : null;
}

export type Shape = Exclude<Geometry, { type: 'GeometryCollection' }>;

/** The sound parts of a geometry: one, or several for a collection. */
export function shapesOf(geometry: RawFeature['geometry'], nested = false): Shape[] {
  if (Array.isArray(geometry?.geometries))
    return nested
      ? []
      : (geometry.geometries as RawFeature['geometry'][]).flatMap((part) => shapesOf(part, true));
  const depth =
    geometry && Object.hasOwn(DEPTHS, geometry.type) ? DEPTHS[geometry.type] : undefined;
  const coordinates = depth === undefined ? null : checked(flatten(geometry?.coordinates), depth);
  return coordinates ? [{ type: geometry?.type, coordinates } as Shape] : [];
}

export function positionsOf({ type, coordinates }: Shape): Position[] {
  return [coordinates].flat(DEPTHS[type]) as Position[];
}

const MOST_ATTRIBUTES = 60;

/** Plain values only. Nothing in them is ever shown as markup. */
export function attributesOf(
  properties: RawFeature['properties'],
  most = MOST_ATTRIBUTES,
): Attributes {
  const entries = Object.entries(properties ?? {}).flatMap(([name, value]) => {
    const plain =
      value instanceof Date ? (value.getTime() ? value.toLocaleDateString('sv') : '') : value;
    if (typeof plain === 'string')
      return plain.trim() ? [[name.slice(0, 200), plain.trim().slice(0, 1000)]] : [];
    return typeof plain === 'boolean' || Number.isFinite(plain)
      ? [[name.slice(0, 200), plain]]
      : [];
  });
  return Object.fromEntries(entries.slice(0, most)) as Attributes;
}
