import { toIso } from '@/domain/time';
import { describeSite, OUTLOOK_NAMES } from '@/domain/worksite/describe';
import type { WorksiteRow } from '@/domain/worksite/row';
import { element } from './markup';
import { type Export, titleOf } from './writing';

/** Names that handheld units know. */
const SYMBOLS = { confirmed: 'Flag, Red', possible: 'Flag, Blue', deceased: 'Cemetery' };

function waypoint(row: WorksiteRow, name: string, exercise: boolean): string {
  const description = `${exercise ? 'EXERCISE. ' : ''}${describeSite(row)}`;
  const isDone = row.status === 'completed' && row.outlook !== 'confirmed';
  return [
    `<wpt lat="${row.lat?.toFixed(7)}" lon="${row.lon?.toFixed(7)}">`,
    element('name', name),
    element('cmt', description),
    element('desc', description),
    element('sym', isDone ? 'Flag, Green' : SYMBOLS[row.outlook]),
    element('type', OUTLOOK_NAMES[row.outlook]),
    '</wpt>',
  ].join('');
}

/** GPX 1.1. A waypoint needs a position, so sites with none are only named in the file's description. */
export function writeGpx(contents: Export): string {
  const rows = contents.sites.map(({ row }) => row);
  const unplaced = rows.filter(({ lat }) => lat === null).map(({ label }) => label);
  // A unit replaces a waypoint with the next one of its name, which would hide one of two buildings.
  const bearers = new Map<string, number>();
  const nameOf = ({ label }: WorksiteRow) => {
    const count = (bearers.get(label) ?? 0) + 1;
    bearers.set(label, count);
    return count === 1 ? label : `${label} (${count})`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Sectorboard" xmlns="http://www.topografix.com/GPX/1/1">',
    '<metadata>',
    element('name', titleOf(contents)),
    element(
      'desc',
      unplaced.length > 0 ? `Left out, with no position: ${unplaced.join(', ')}` : '',
    ),
    element('time', toIso(contents.at)),
    '</metadata>',
    ...rows
      .filter(({ lat }) => lat !== null)
      .map((row) => waypoint(row, nameOf(row), contents.incident.exercise)),
    '</gpx>\n',
  ].join('\n');
}
