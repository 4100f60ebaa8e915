import Mgrs, { LatLon, Utm } from 'geodesy/mgrs.js';
import { distance, type Position, toPosition } from './position';
import { tidy } from './text';

export type Axis = 'lat' | 'lon';

interface Angle {
  degrees: number;
  /** Set where a hemisphere letter says which it is. */
  axis?: Axis;
  /** 1 for decimal degrees, 2 with minutes, 3 with seconds. */
  parts: number;
}

const ANGLE = /^([NSEW]?) ?([+-]?) ?(\d[\d.,°'": ]*?) ?([NSEW]?)$/;

function clean(input: string): string {
  return tidy(
    input
      .replace(/[º˚]/g, '°')
      .replace(/[″“”]/g, '"')
      .replace(/[′’‘´`]/g, "'"),
  )
    .toUpperCase()
    .replace(/ ?DEG\b/g, '°');
}

function readAngle(text: string): Angle | null {
  const [, before = '', sign, body = '', after = ''] = ANGLE.exec(text) ?? [];
  const hemisphere = before + after;
  const parts = body.split(/[°'": ]+/).filter(Boolean);
  const last = parts.length - 1;
  const wellFormed = parts.every((part, index) =>
    (index === last ? /^\d+(?:[.,]\d+)?$/ : /^\d+$/).test(part),
  );
  if (last < 0 || last > 2 || !wellFormed || hemisphere.length > 1) return null;

  const [degrees = 0, minutes = 0, seconds = 0] = parts.map((part) =>
    Number(part.replace(',', '.')),
  );
  const southOrWest = hemisphere === 'S' || hemisphere === 'W';
  const contradicts = sign === '-' && hemisphere !== '' && !southOrWest;
  if (minutes >= 60 || seconds > 60 || contradicts) return null;
  return {
    degrees: (sign === '-' || southOrWest ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600),
    axis: hemisphere ? ('NS'.includes(hemisphere) ? 'lat' : 'lon') : undefined,
    parts: parts.length,
  };
}

/** About a centimetre: more digits would only be noise from the conversion. */
const round = (degrees: number) => Number(degrees.toFixed(7));

function pair(first: Angle, second: Angle): Position | null {
  if (first.axis && first.axis === second.axis) return null;
  const [lat, lon] =
    first.axis === 'lon' || second.axis === 'lat' ? [second, first] : [first, second];
  return toPosition(round(lat.degrees), round(lon.degrees));
}

/** A position from two boxes. Hemisphere letters outrank the order of the boxes. */
export function parseLatLon(latText: string, lonText: string): Position | null {
  const lat = readAngle(clean(latText));
  const lon = readAngle(clean(lonText));
  return lat && lon && pair(lat, lon);
}

/**
 * A position typed in any usual format: degrees (decimal, with minutes, with seconds), UTM or MGRS.
 * `near` settles the one UTM letter that can mean two places.
 */
export function parsePosition(input: string, near?: Position | null): Position | null {
  const text = clean(input)
    .replace(/\b(?:LAT(?:ITUDE)?|LONG?(?:ITUDE)?|LNG|GEO|UTM|MGRS)\b[:=]?|[()]/g, '')
    .trim();
  if (text.length > 80) return null;
  try {
    return readMgrs(text) ?? readUtm(text, near) ?? readDegrees(text);
  } catch {
    // geodesy throws on a grid reference that is well formed and names no place.
    return null;
  }
}

/** Commas and spaces also stand inside a coordinate, so every cut is tried, and only one may fit. */
function readDegrees(text: string): Position | null {
  const found: Position[] = [];
  for (const cut of text.matchAll(/ ?[,;/] ?| |(?<=[NSEW])(?=\d)|(?<=[\d°'"])(?=[NSEW]\d)/g)) {
    const first = readAngle(text.slice(0, cut.index));
    const second = readAngle(text.slice(cut.index + cut[0].length));
    if (!first || !second || first.parts !== second.parts) continue;
    if (Boolean(first.axis) !== Boolean(second.axis)) continue;
    const wholeDegrees = /^[+-]?\d+,? ?[+-]?\d+$/.test(text);
    const position = wholeDegrees ? null : pair(first, second);
    if (position) found.push(position);
  }
  const [only] = found;
  return only && found.every((other) => distance(only, other) === 0) ? only : null;
}

function fromUtm(zone: number, hemisphere: 'N' | 'S', easting: number, northing: number): Position {
  const { lat, lon } = new Utm(zone, hemisphere, easting, northing).toLatLon();
  return { lat: round(lat), lon: round(lon) };
}

function readMgrs(text: string): Position | null {
  const match = /^(\d{1,2}) ?([C-HJ-NP-X]) ?([A-HJ-NP-Z]) ?([A-HJ-NP-V]) ?(\d+) ?(\d*)$/.exec(text);
  if (!match) return null;
  const [, zone, band = '', column = '', row = '', first = '', second = ''] = match;
  const digits = first + second;
  const places = digits.length / 2;
  if (![3, 4, 5].includes(places) || (second && first.length !== second.length)) return null;
  // A reference names a square by its south-west corner. The best guess is its centre.
  const metres = (part: string) => (Number(part) + 0.5) * 10 ** (5 - places);
  const utm = new Mgrs(
    Number(zone),
    band,
    column,
    row,
    metres(digits.slice(0, places)),
    metres(digits.slice(places)),
  ).toUtm();
  const position = fromUtm(utm.zone, band >= 'N' ? 'N' : 'S', utm.easting, utm.northing);
  return inBand(position, band) ? position : null;
}

function inBand({ lat }: Position, band: string): boolean {
  const south = 'CDEFGHJKLMNPQRSTUVWX'.indexOf(band) * 8 - 80;
  const margin = 0.5;
  return lat >= south - margin && lat <= south + (band === 'X' ? 12 : 8) + margin;
}

function readUtm(text: string, near?: Position | null): Position | null {
  const match =
    /^(\d{1,2}) ?([C-HJ-NP-X])[ ,]+0?(\d{6}(?:\.\d+)?) ?M? ?E?[ ,]+(\d{1,8}(?:\.\d+)?) ?M? ?N?$/.exec(
      text,
    );
  if (!match) return null;
  const [, zone, letter = '', easting, northing] = match;
  const place = (hemisphere: 'N' | 'S') =>
    fromUtm(Number(zone), hemisphere, Number(easting), Number(northing));
  if (letter === 'N') return place('N');
  if (letter !== 'S') {
    const position = place(letter > 'N' ? 'N' : 'S');
    return inBand(position, letter) ? position : null;
  }
  // S is both the southern hemisphere and the band from 32° to 40° north, which holds Türkiye and Japan.
  const couldBeBand = Number(northing) > 3_500_000 && Number(northing) < 4_500_000;
  if (!couldBeBand) return place('S');
  const [north, south] = [place('N'), place('S')];
  return near && distance(near, south) < distance(near, north) ? south : north;
}

export const COORDINATE_FORMATS = ['decimal', 'minutes', 'seconds', 'utm', 'mgrs'] as const;
export type CoordinateFormat = (typeof COORDINATE_FORMATS)[number];

export function formatPosition(position: Position, format: CoordinateFormat = 'decimal'): string {
  const { lat, lon } = position;
  if (format === 'minutes' || format === 'seconds') {
    return `${sexagesimal(lat, 'NS', format)} ${sexagesimal(lon, 'EW', format)}`;
  }
  const hasGrid = lat >= -80 && lat < 84 && Math.abs(lon) < 180;
  if (format === 'decimal' || !hasGrid) return `${lat.toFixed(5)}, ${lon.toFixed(5)}`;
  const utm = new LatLon(lat, lon).toUtm();
  const mgrs = utm.toMgrs();
  if (format === 'mgrs') return mgrs.toString(10);
  return `${utm.zone}${mgrs.band} ${Math.round(utm.easting)} ${Math.round(utm.northing)}`;
}

function sexagesimal(degrees: number, letters: string, format: 'minutes' | 'seconds'): string {
  // Rounding comes first, in whole units, so that 59.9999 minutes carries into the degree.
  const perMinute = format === 'minutes' ? 1000 : 600;
  const units = Math.round(Math.abs(degrees) * 60 * perMinute);
  const whole = Math.floor(units / (60 * perMinute));
  const rest = units % (60 * perMinute);
  const tail =
    format === 'minutes'
      ? `${(rest / 1000).toFixed(3).padStart(6, '0')}'`
      : `${String(Math.floor(rest / 600)).padStart(2, '0')}'${((rest % 600) / 10).toFixed(1).padStart(4, '0')}"`;
  return `${whole}°${tail}${letters[degrees < 0 ? 1 : 0]}`;
}
