import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { FeatureUse } from '@/domain/import-choices';
import { fold, plural } from '@/domain/text';
import { MAX_COLUMNS, MAX_FEATURES } from '../limits';
import { readList } from '../list';
import { columnsUnder } from '../list/headings';
import { emptyReading, type Reading, type ReadOptions, UnreadableFile } from '../reading';
import type { Cell, Sheet } from '../table/sheets';
import { contentsOf, guessUse, type LayerFeature } from './describe';
import { attributesOf, type FeatureSet, positionsOf, shapesOf } from './features';
import { areSectorOutlines, isWide, readSectorOutlines } from './sector-outlines';

const MOST_PROBLEMS = 100;

export const featuresId = (json: string | Buffer) =>
  createHash('sha256').update(json).digest('hex').slice(0, 32);

/** The features of a map file: sector outlines, worksites, or else reference layers. */
export function readFeatureSets(sets: FeatureSet[], options: ReadOptions): Reading {
  const [only] = sets;
  if (!only || sets.length > 1) return warnOfLife(readLayers(sets, options), sets);
  const as = options.as ?? useOf(only);
  try {
    const reading =
      as === 'sectors'
        ? readSectorOutlines(only.features)
        : as === 'sites'
          ? readList([asSheet(only)], options)
          : readLayers(sets, options);
    if (as !== 'sites') warnOfLife(reading, sets);
    return { ...reading, questions: { ...reading.questions, as } };
  } catch (error) {
    throw error instanceof UnreadableFile
      ? new UnreadableFile(error.message, { ...error.questions, as })
      : error;
  }
}

/** A feature leaves out what it has no value for, so every one is asked. */
function propertyNames({ features }: FeatureSet): string[] {
  const names = new Set<string>();
  for (const { properties } of features) for (const name in properties) names.add(name);
  return [...names];
}

/** Live contacts must never become mere scenery, nor buildings sectors because each names its own. */
function useOf(set: FeatureSet): FeatureUse {
  const { liveContacts, missing, label, category } = columnsUnder(propertyNames(set));
  const isList = liveContacts ?? (label && category && missing);
  if (areSectorOutlines(set.features) && (!isList || set.features.every(isWide))) return 'sectors';
  return isList ? 'sites' : 'layer';
}

function warnOfLife(reading: Reading, sets: FeatureSet[]): Reading {
  for (const { name } of sets.filter((set) => columnsUnder(propertyNames(set)).liveContacts))
    reading.warnings.push(
      `${name} has live contacts, which are not counted. To count them, import it by itself as worksites (--as sites).`,
    );
  return reading;
}

/** Features as a plain list, each at its first position. A row's number is the feature's, plus one. */
function asSheet({ features }: FeatureSet): Sheet {
  const all = features.map(({ properties }) => attributesOf(properties, MAX_COLUMNS));
  const names = [...new Set(all.flatMap((attributes) => Object.keys(attributes)))].slice(
    0,
    MAX_COLUMNS,
  );
  const rows = features.map(({ geometry }, index): Cell[] => {
    const [lon = '', lat = ''] = shapesOf(geometry).flatMap(positionsOf)[0] ?? [];
    return [lat, lon, ...names.map((name) => String(all[index]?.[name] ?? ''))];
  });
  return { rows: [['Latitude', 'Longitude', ...names], ...rows], spans: [] };
}

function isWanted(name: string, wanted: string[], all: string[]): boolean {
  return wanted.some((part) =>
    all.includes(part) ? part === name : fold(name).includes(fold(part)),
  );
}

function readLayers(sets: FeatureSet[], options: ReadOptions): Reading {
  const reading = emptyReading('layers');
  const names = sets.map(({ name }) => name);
  const wanted = sets.length > 1 ? options.layers : undefined;
  const unknown = wanted?.find((part) => !names.some((name) => isWanted(name, [part], names)));
  if (unknown !== undefined)
    throw new UnreadableFile(`has no layer “${unknown}”. It has: ${names.join(', ')}`);

  const listed = sets.map((set, index) => {
    const taken = !wanted || isWanted(set.name, wanted, names);
    const sheet = sets.length > 1 ? set.name : undefined;
    const { features, faults } = soundFeatures(set);
    if (features.length === 0 && sets.length === 1)
      throw new UnreadableFile(
        `holds nothing to draw. ${faults[0]?.message.replace(/\.$/, '') ?? 'It has no features'}`,
      );
    const contents = contentsOf(features);
    if (taken && features.length > 0) {
      const json = JSON.stringify({ type: 'FeatureCollection', features });
      const stored = { id: featuresId(json), gzip: gzipSync(json) };
      const use = guessUse(contents);
      const credit = options.credit ?? (set.credit || creditFor(features));
      // All the layers of a package at once would bury the worksites.
      const shown = sets.length === 1 || !!wanted || !!(use.colourBy ?? use.collapses);
      const settings = {
        name: set.name.trim().slice(0, 120) || 'Layer',
        credit: credit.slice(0, 300),
        shown,
        ...use,
      };
      (reading.features ??= []).push(stored);
      reading.orders.push({
        row: index + 1,
        type: 'layer.add',
        data: { ...settings, ...contents, features: stored.id },
      });
      reading.questions.credit ||= credit;
    }
    if (taken)
      reading.problems.push(
        ...faults.slice(0, MOST_PROBLEMS).map((fault) => ({ ...fault, sheet })),
      );
    if (taken && faults.length > MOST_PROBLEMS)
      reading.warnings.push(`${plural(faults.length, 'feature')} of ${set.name} were left out.`);
    return {
      name: set.name,
      contents: plural(
        contents.count,
        contents.shapes.length === 1 ? String(contents.shapes).slice(0, -1) : 'feature',
      ),
      taken,
    };
  });

  if (sets.length > 1) reading.questions.layers = listed;
  if (sets.length > 1 && !wanted)
    reading.warnings.push(
      `It is a package, and all ${sets.length} layers were taken: ${names.join(', ')}. Pick only those that you need (--layer).`,
    );
  return reading;
}

function soundFeatures(set: FeatureSet) {
  if (set.features.length > MAX_FEATURES)
    throw new UnreadableFile(
      `has ${set.features.length} features in ${set.name}, and a layer may have ${MAX_FEATURES}. Cut it down to the incident’s area`,
    );
  const faults: Reading['problems'] = [];
  const features = set.features.flatMap(({ properties, geometry }, index) => {
    const shapes = shapesOf(geometry);
    const fault = geometry ? 'is not a shape in WGS84 degrees, longitude first' : 'has no position';
    if (shapes.length === 0)
      faults.push({ row: index + 1, column: null, message: `Feature ${index + 1} ${fault}.` });
    return shapes.map((shape): LayerFeature => ({
      type: 'Feature',
      properties: attributesOf(properties),
      geometry: shape,
    }));
  });
  return { features, faults };
}

/** OpenStreetMap's licence asks for this wherever its data is shown. */
const creditFor = ([first]: LayerFeature[]) =>
  first && 'osm_id' in first.properties ? '© OpenStreetMap contributors' : '';
