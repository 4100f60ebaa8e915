import { isUtf8 } from 'node:buffer';
import { parseDbf, parseShp } from 'shpjs';
import { contentOfBytes } from '../content';
import { wordsIn } from '../markup';
import { type ReadOptions, UnreadableFile } from '../reading';
import { decodeText, localCodePage } from '../text';
import { type Member, membersOf, requireRoom } from '../zip';
import type { FeatureSet } from './features';
import { parseGeoJson } from './geojson';
import { declaredEncoding, parseXml } from './xml';

/** A package often has each layer in several formats. The first of these loses the least. */
const PREFERRED = ['geojson', 'json', 'shp', 'kml', 'kmz', 'gpx'];

type Parts = Partial<Record<string, Member>>;

/** The layers in a zip: a KMZ, a zipped shapefile or a whole mapping product. */
export function packagedSets(
  members: Member[],
  name: string,
  options: ReadOptions,
  nested = false,
): FeatureSet[] {
  const byStem = new Map<string, Parts>();
  for (const member of members) {
    const [, stem, extension] = /^(.+?)\.(?:shp\.(?=xml))?(\w+)$/i.exec(member.name) ?? [];
    if (stem && extension)
      byStem.set(stem, { ...byStem.get(stem), [extension.toLowerCase()]: member });
  }
  const layers = [...byStem].flatMap(([stem, parts]) => {
    const format = PREFERRED.find(
      (extension) => parts[extension] && !(nested && extension === 'kmz'),
    );
    return format ? { stem: stem.replace(/.*\//, ''), parts, format } : [];
  });
  if (layers.length === 0)
    throw new UnreadableFile(
      'is a zip with no map layers in it. Unpack it, and import the files themselves',
    );
  requireRoom(
    layers.flatMap(({ parts, format }) =>
      [parts[format], format === 'shp' && parts.dbf].filter((part) => !!part),
    ),
  );

  const names = layers.length === 1 ? [name] : distinguished(layers.map(({ stem }) => stem));
  return layers.map(({ parts, format }, index) => {
    try {
      const set = readParts(parts, format, options);
      return { ...set, name: names[index] ?? name, credit: set.credit || creditIn(parts.xml) };
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      throw new UnreadableFile(`holds ${parts[format]?.name}, which ${error.message}`);
    }
  });
}

function readParts(parts: Parts, format: string, options: ReadOptions): Omit<FeatureSet, 'name'> {
  const bytes = (parts[format] as Member).read();
  if (format === 'shp') return readShapefile(bytes, parts, options);
  if (format === 'kmz')
    return {
      features: packagedSets(membersOf(contentOfBytes(bytes)), '', options, true).flatMap(
        ({ features }) => features,
      ),
    };
  const { text } = decodeText(bytes, {
    ...options,
    encoding: options.encoding ?? declaredEncoding(bytes),
  });
  return format.endsWith('json') ? parseGeoJson(text) : parseXml(text);
}

function readShapefile(
  shp: Buffer,
  { prj, dbf, cpg }: Parts,
  options: ReadOptions,
): Omit<FeatureSet, 'name'> {
  // The library copies from a view's whole buffer, so each part gets its own.
  const table = dbf && Buffer.from(new Uint8Array(dbf.read()).buffer);
  const [projection, codePage] = [prj?.read().toString(), cpg?.read().toString()];
  try {
    const isUnicode = !table || isUtf8(table.subarray(table.readUInt16LE(8)));
    const encoding =
      options.encoding ?? codePage ?? (isUnicode ? 'utf-8' : localCodePage(options.incident));
    const attributes = table ? parseDbf(table, Buffer.from(encoding)) : [];
    return {
      features: parseShp(shp, projection).map((geometry, index) => ({
        geometry,
        properties: attributes[index],
      })),
    };
  } catch (error) {
    throw new UnreadableFile(`is a damaged shapefile (${(error as Error).message})`);
  }
}

/** From the ISO 19115 metadata that stands beside a layer. */
function creditIn(metadata?: Member): string {
  const [, credit = ''] =
    /<(?:\w+:)?credit>([^]{0,600}?)<\/(?:\w+:)?credit>/.exec(metadata?.read().toString() ?? '') ??
    [];
  return wordsIn(credit);
}

/** Puts first the words in which the names differ: `roads (EMSR648 AOI04)`. */
function distinguished(stems: string[]): string[] {
  const split = stems.map((stem) => stem.split(/[_ ]+/));
  const [first = []] = split;
  const shared = (at: (index: number) => number) =>
    first.findIndex((_, index) =>
      split.some((parts) => parts.at(at(index)) !== first.at(at(index))),
    );
  const [before, after] = [shared((index) => index), shared((index) => -1 - index)];
  return split.map((parts) => {
    const own = parts.slice(before, parts.length - after).join(' ');
    return before > 0 && own ? `${own} (${parts.slice(0, before).join(' ')})` : parts.join(' ');
  });
}
