import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { MAX_ELEMENTS, requireFew } from '../limits';
import { wordsIn } from '../markup';
import { UnreadableFile } from '../reading';
import type { FeatureSet, RawFeature } from './features';

/** What the converter makes of a file's styles and timing. */
const NOT_ATTRIBUTES =
  /^(?:style|icon|stroke|fill|label-|visibility$|open$|coordinateProperties$|_gpxType$)/;

export function declaredEncoding(bytes: Buffer): string | undefined {
  const [, name] = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200)) ?? [];
  return name && !/^utf/i.test(name) ? name : undefined;
}

/** KML or GPX. */
export function parseXml(text: string): Omit<FeatureSet, 'name'> {
  const [, prefix, root] = /<(\w+:)?(kml|gpx)[\s>]/.exec(text.slice(0, 10_000)) ?? [];
  if (!root) throw new UnreadableFile('is XML or a web page, but neither KML nor GPX');
  requireFew(text, '<', 2 * MAX_ELEMENTS, `${MAX_ELEMENTS} XML elements`);
  let features;
  try {
    // The converter knows elements only by their bare names.
    const bare = prefix ? text.replace(new RegExp(`(</?)${prefix}`, 'g'), '$1') : text;
    const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      bare.trimStart(),
      'text/xml',
    );
    ({ features } = root === 'kml' ? kml(document) : gpx(document));
  } catch (error) {
    throw new UnreadableFile(
      `is damaged ${root.toUpperCase()} (${(error as Error).message.slice(0, 200)})`,
    );
  }
  return {
    features: features.map(({ properties, geometry }) => ({
      properties: tidied(properties ?? {}),
      geometry,
    })),
  };
}

/** A GIS program that saves KML puts a feature's attributes into its description, as an HTML table. */
function tidied({ description, ...properties }: Record<string, unknown>): RawFeature['properties'] {
  const html = String(
    (description as { value?: unknown } | undefined)?.value ?? description ?? '',
  ).slice(0, 50_000);
  const pairs = [
    ...html.matchAll(
      /<tr[^<>]*>\s*<t[dh][^<>]*>([^<]*)<\/t[dh]>\s*<td[^<>]*>([^<]*)<\/td>\s*<\/tr>/gi,
    ),
  ];
  return {
    ...Object.fromEntries(
      Object.entries(properties).filter(([name]) => !NOT_ATTRIBUTES.test(name)),
    ),
    ...(pairs.length > 0
      ? Object.fromEntries(
          pairs.map(([, name = '', value = '']) => [wordsIn(name), wordsIn(value)]),
        )
      : { description: wordsIn(html) }),
  };
}
