import { z } from 'zod';
import { MAX_DEPTH, nestsTooDeep } from '@/domain/nesting';
import { MAX_CORNERS, MAX_FEATURES, requireFew } from '../limits';
import { wordsIn } from '../markup';
import { UnreadableFile } from '../reading';
import type { FeatureSet } from './features';

const geometry = z.object({
  type: z.string(),
  coordinates: z.unknown().optional(),
  geometries: z.unknown().optional(),
});
const feature = z.object({
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: geometry.nullable(),
});
const credit = z.string().optional().catch(undefined);

const document = z.union([
  z
    .object({ features: z.array(feature), attribution: credit, copyright: credit })
    .transform(({ features, attribution, copyright }) => ({
      features,
      credit: wordsIn(attribution ?? copyright ?? ''),
    })),
  z.array(feature).transform((features) => ({ features })),
  feature.transform((one) => ({ features: [one] })),
  geometry
    .refine(({ coordinates, geometries }) => coordinates ?? geometries)
    .transform((one) => ({ features: [{ geometry: one }] })),
]);

export function parseGeoJson(text: string): Omit<FeatureSet, 'name'> {
  if (nestsTooDeep(text))
    throw new UnreadableFile(`is nested more than ${MAX_DEPTH} deep, which GeoJSON never is`);
  requireFew(text, '{', 4 * MAX_FEATURES, `${MAX_FEATURES} features`);
  requireFew(text, '[', MAX_CORNERS, `${MAX_CORNERS} corners`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new UnreadableFile(`is not valid JSON (${(error as Error).message})`);
  }
  const parsed = document.safeParse(json);
  if (!parsed.success) throw new UnreadableFile('is JSON, but not GeoJSON features');
  return parsed.data;
}
