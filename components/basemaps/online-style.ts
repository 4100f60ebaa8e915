import type { LayerSpecification, SourceSpecification, StyleSpecification } from 'maplibre-gl';
import type { OnlineMap } from '@/domain/basemaps';
import { SECOND } from '@/domain/time';
import { asAttribution, type Drawing } from '../map/Overlay';
import { PALETTES, REGULAR, type Theme } from '../map/palette';
import { rasterLayer, vectorLayers } from './street-style';

export const ONLINE = 'online';

const PATIENCE = 10 * SECOND;

interface TileJson {
  tiles: string[];
  vector_layers?: { id: string }[];
  minzoom?: number;
  maxzoom?: number;
}

function fromTiles(
  { tiles, vector_layers, minzoom = 0, maxzoom }: TileJson,
  attribution: string,
  theme: Theme,
): Drawing {
  const isVector = !!vector_layers || /\.(?:pbf|mvt)\b/.test(tiles[0] ?? '');
  const layers = isVector
    ? vectorLayers(ONLINE, vector_layers?.map(({ id }) => id) ?? null, PALETTES[theme])
    : [rasterLayer(ONLINE, theme === 'dark')];
  const source: SourceSpecification = isVector
    ? { type: 'vector', tiles, minzoom, maxzoom: maxzoom ?? 14, attribution }
    : { type: 'raster', tiles, minzoom, maxzoom: maxzoom ?? 19, tileSize: 256, attribution };
  return { sources: { [ONLINE]: source }, layers: layers.map((layer) => ['online', layer]) };
}

const withoutImages = (properties: object = {}) =>
  Object.fromEntries(Object.entries(properties).filter(([name]) => !/^icon-|-pattern$/.test(name)));

/**
 * A foreign style's own sources and layers. Its fonts and icons are left behind: MapLibre draws no label
 * or marker at all until those have loaded, so a slow host would hide the worksites.
 */
function fromStyle(
  style: StyleSpecification,
  attribution: string,
  absolute: (url: string) => string,
): Drawing {
  const sources = Object.entries(style.sources).flatMap(
    ([id, source]): [string, SourceSpecification][] => {
      if (source.type !== 'vector' && source.type !== 'raster') return [];
      const address = source.url
        ? { url: absolute(source.url) }
        : { tiles: source.tiles?.map(absolute) };
      return [[`${ONLINE} ${id}`, { ...source, ...address, attribution }]];
    },
  );
  const layers = style.layers.flatMap((layer): Drawing['layers'] => {
    const source = 'source' in layer ? `${ONLINE} ${layer.source}` : undefined;
    const isPatterned = Object.keys(layer.paint ?? {}).some((name) => name.endsWith('-pattern'));
    if (isPatterned || (source && !sources.some(([id]) => id === source))) return [];
    const layout = {
      ...withoutImages(layer.layout),
      ...(layer.type === 'symbol' && { 'text-font': REGULAR }),
    };
    const own = {
      ...layer,
      ...(source && { source }),
      id: `${ONLINE} ${layer.id}`,
      layout,
      paint: withoutImages(layer.paint),
    };
    return [['online', own as LayerSpecification]];
  });
  return { sources: Object.fromEntries(sources), layers };
}

/** Rejects where the address cannot be reached, or holds neither a style nor a TileJSON. */
export async function loadOnlineMap(
  { url, darkUrl, attribution: credit }: OnlineMap,
  theme: Theme,
): Promise<Drawing> {
  const address = (theme === 'dark' && darkUrl) || url;
  const attribution = asAttribution(credit);
  if (address.includes('{z}')) return fromTiles({ tiles: [address] }, attribution, theme);

  const response = await fetch(address, { signal: AbortSignal.timeout(PATIENCE) });
  const described = (await response.json()) as StyleSpecification | TileJson;
  const absolute = (part: string) => new URL(part, address).href.replace(/%7B(\w+)%7D/g, '{$1}');
  return 'tiles' in described
    ? fromTiles({ ...described, tiles: described.tiles.map(absolute) }, attribution, theme)
    : fromStyle(described, attribution, absolute);
}
