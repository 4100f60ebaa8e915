import type {
  ExpressionSpecification,
  GeoJSONSourceSpecification,
  LayerSpecification,
  StyleSpecification,
} from 'maplibre-gl';
import { FIRST_MARKER_ZOOM } from './drawn-sites';
import { MARKER_COLOURS, RING_COLOUR } from './markers';
import { BOLD, byZoom, isPoint, type Palette, PALETTES, REGULAR, type Theme } from './palette';

const SOURCES = [
  'world',
  'town',
  'sectors',
  'places',
  'unassessed',
  'sites',
  'live',
  'selected',
  'pin',
  'me',
] as const;
export type SourceId = (typeof SOURCES)[number];

/** The layers that a click on a site can hit. */
export const SITE_LAYERS = ['live-markers', 'markers', 'dots'];

/** Hidden layers that mark where others go in. All of them lie under the worksites. */
export type Slot = 'online' | 'basemaps' | 'areas' | 'lines' | 'points';

const slots = (...ids: Slot[]) =>
  ids.map((id): LayerSpecification => ({ id, type: 'background', layout: { visibility: 'none' } }));

const is = (property: string, value: string): ExpressionSpecification => [
  '==',
  ['get', property],
  value,
];

function ground(colours: Palette, hasTown: boolean): LayerSpecification[] {
  const road = (kind: string, ...widths: number[]): LayerSpecification => ({
    id: kind,
    type: 'line',
    source: 'town',
    filter: is('kind', kind),
    layout: { 'line-cap': 'round', 'line-join': 'round' },
    paint: { 'line-color': colours.street, 'line-width': byZoom(...widths) },
  });
  const area = (kind: 'land' | 'park' | 'building', minzoom = 0): LayerSpecification => ({
    id: `town-${kind}`,
    type: 'fill',
    source: 'town',
    minzoom,
    filter: is('kind', kind),
    paint: { 'fill-color': colours[kind] },
  });
  // The world outline is out by a kilometre or two, so close up it must not put a harbour town in the sea.
  const sea = hasTown ? colours.sea : byZoom(10, colours.sea, 12, colours.land);
  return [
    { id: 'sea', type: 'background', paint: { 'background-color': sea } },
    { id: 'countries', type: 'fill', source: 'world', paint: { 'fill-color': colours.land } },
    {
      id: 'borders',
      type: 'line',
      source: 'world',
      paint: {
        'line-color': colours.border,
        'line-width': 0.8,
        'line-opacity': byZoom(10, 1, 13, 0.35),
      },
    },
    ...slots('online', 'basemaps'),
    area('land'),
    area('park'),
    area('building', 14),
    road('street', 12, 0.5, 15, 3, 18, 20),
    road('avenue', 12, 1.5, 15, 6, 18, 32),
    {
      id: 'street-names',
      type: 'symbol',
      source: 'town',
      minzoom: 14.6,
      filter: ['has', 'name'],
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 420,
        'text-field': ['get', 'name'],
        'text-font': REGULAR,
        'text-size': 11,
      },
      paint: {
        'text-color': colours.name,
        'text-halo-color': colours.street,
        'text-halo-width': 1.2,
      },
    },
  ];
}

const placeColour = (colours: Palette): ExpressionSpecification => [
  'match',
  ['get', 'kind'],
  ['hazard', 'no-go'],
  colours.danger,
  colours.place,
];

function coordination(colours: Palette): LayerSpecification[] {
  return [
    ...slots('areas', 'lines', 'points'),
    {
      id: 'unassessed',
      type: 'circle',
      source: 'unassessed',
      paint: {
        'circle-radius': byZoom(10, 3, 14, 6.5, 18, 13),
        'circle-opacity': 0,
        'circle-stroke-color': colours.survey,
        'circle-stroke-width': byZoom(10, 1, 15, 2),
      },
    },
    {
      id: 'sector-lines',
      type: 'line',
      source: 'sectors',
      paint: { 'line-color': colours.sector, 'line-width': 1.3, 'line-dasharray': [5, 3] },
    },
    {
      id: 'sector-names',
      type: 'symbol',
      source: 'sectors',
      filter: isPoint,
      layout: {
        'text-field': ['get', 'name'],
        'text-font': BOLD,
        'text-size': 32,
        'text-allow-overlap': true,
        'text-ignore-placement': true,
      },
      paint: { 'text-color': colours.sector, 'text-opacity': 0.45 },
    },
    {
      id: 'place-areas',
      type: 'fill',
      source: 'places',
      filter: ['!', isPoint],
      paint: { 'fill-color': placeColour(colours), 'fill-opacity': 0.18 },
    },
    {
      id: 'place-edges',
      type: 'line',
      source: 'places',
      paint: { 'line-color': placeColour(colours), 'line-width': 1.5 },
    },
    {
      id: 'place-dots',
      type: 'circle',
      source: 'places',
      filter: isPoint,
      paint: {
        'circle-radius': ['case', is('kind', 'scene'), 8, 4],
        'circle-color': colours.halo,
        'circle-stroke-color': placeColour(colours),
        'circle-stroke-width': 3,
      },
    },
  ];
}

/**
 * A live site is always drawn whole, over everything else. Where other markers would cover one
 * another the less urgent shrink to dots, so that no site disappears and none is folded into a cluster.
 */
function sites(colours: Palette): LayerSpecification[] {
  const live = is('kind', 'confirmed');
  const { confirmed, possible, deceased, done } = MARKER_COLOURS;
  const fill: ExpressionSpecification = [
    'match',
    ['get', 'kind'],
    'confirmed',
    confirmed.fill,
    'possible',
    possible.fill,
    'deceased',
    deceased.fill,
    done.fill,
  ];
  const marker = {
    'icon-image': ['get', 'image'] as ExpressionSpecification,
    'icon-size': byZoom(11, 0.7, 14, 0.88, 16, 1),
    'icon-padding': 0,
  };
  const label = (
    id: string,
    minzoom: number,
    filter: ExpressionSpecification,
  ): LayerSpecification => ({
    id,
    type: 'symbol',
    source: 'sites',
    minzoom,
    filter,
    layout: {
      'text-field': ['get', 'label'],
      'text-font': BOLD,
      'text-size': 11.5,
      'text-variable-anchor': ['left', 'right', 'top', 'bottom'],
      'text-radial-offset': 1.7,
      'text-padding': 1,
    },
    paint: { 'text-color': colours.ink, 'text-halo-color': colours.halo, 'text-halo-width': 1.6 },
  });
  const pileOffset: [number, number] = [13, -13];
  return [
    {
      id: 'dots',
      type: 'circle',
      source: 'sites',
      layout: { 'circle-sort-key': ['get', 'weight'] },
      paint: {
        'circle-radius': 4,
        'circle-color': fill,
        'circle-stroke-color': '#ffffff',
        'circle-stroke-width': 1,
      },
    },
    label('labels', 15.2, ['!', live]),
    label('live-labels', 13, live),
    {
      id: 'markers',
      type: 'symbol',
      source: 'sites',
      minzoom: FIRST_MARKER_ZOOM,
      filter: ['all', ['!', live], ['>=', ['zoom'], ['get', 'from']]],
      layout: { ...marker, 'symbol-sort-key': ['-', ['get', 'weight']] },
    },
    {
      id: 'place-names',
      type: 'symbol',
      source: 'places',
      minzoom: 11,
      filter: isPoint,
      layout: {
        'text-field': ['get', 'name'],
        'text-font': BOLD,
        'text-size': 11,
        'text-variable-anchor': ['top', 'bottom', 'left', 'right'],
        'text-radial-offset': 0.9,
      },
      paint: {
        'text-color': placeColour(colours),
        'text-halo-color': colours.halo,
        'text-halo-width': 1.5,
      },
    },
    {
      id: 'me',
      type: 'circle',
      source: 'me',
      paint: {
        'circle-radius': 19,
        'circle-color': RING_COLOUR,
        'circle-opacity': 0.3,
        'circle-stroke-color': RING_COLOUR,
        'circle-stroke-width': 3,
      },
    },
    {
      id: 'me-centre',
      type: 'circle',
      source: 'me',
      paint: { 'circle-radius': 5, 'circle-color': RING_COLOUR },
    },
    {
      id: 'selected-halo',
      type: 'circle',
      source: 'selected',
      paint: {
        'circle-radius': 23,
        'circle-color': RING_COLOUR,
        'circle-opacity': 0.2,
        'circle-stroke-color': colours.ink,
        'circle-stroke-width': 2,
      },
    },
    {
      id: 'selected-marker',
      type: 'symbol',
      source: 'selected',
      layout: { ...marker, 'icon-allow-overlap': true, 'icon-padding': 11 },
    },
    {
      id: 'live-markers',
      type: 'symbol',
      source: 'sites',
      filter: live,
      layout: { ...marker, 'icon-allow-overlap': true, 'symbol-sort-key': ['get', 'weight'] },
    },
    {
      id: 'live-piles',
      type: 'circle',
      source: 'live',
      filter: ['has', 'point_count'],
      paint: {
        'circle-radius': 7.5,
        'circle-color': '#ffffff',
        'circle-stroke-color': confirmed.fill,
        'circle-stroke-width': 1.5,
        'circle-translate': pileOffset,
      },
    },
    {
      id: 'live-pile-counts',
      type: 'symbol',
      source: 'live',
      filter: ['has', 'point_count'],
      layout: {
        'text-field': ['get', 'point_count_abbreviated'],
        'text-font': BOLD,
        'text-size': 11,
        'text-allow-overlap': true,
        'text-ignore-placement': true,
      },
      paint: { 'text-color': confirmed.fill, 'text-translate': pileOffset },
    },
    {
      id: 'selected-label',
      type: 'symbol',
      source: 'selected',
      layout: {
        'text-field': ['get', 'label'],
        'text-font': BOLD,
        'text-size': 14,
        'text-offset': [0, -2.5],
        'text-allow-overlap': true,
      },
      paint: { 'text-color': colours.ink, 'text-halo-color': colours.halo, 'text-halo-width': 2.5 },
    },
    {
      id: 'pin',
      type: 'circle',
      source: 'pin',
      paint: {
        'circle-radius': 8,
        'circle-color': RING_COLOUR,
        'circle-stroke-color': '#ffffff',
        'circle-stroke-width': 3,
      },
    },
  ];
}

export function layersFor(theme: Theme, hasTown: boolean): LayerSpecification[] {
  const colours = PALETTES[theme];
  return [...ground(colours, hasTown), ...coordination(colours), ...sites(colours)];
}

/** What every map starts with. Each source is GeoJSON from this server or the page itself. */
export function styleFor(theme: Theme, hasTown: boolean): StyleSpecification {
  const options: Partial<Record<SourceId, Partial<GeoJSONSourceSpecification>>> = {
    world: { maxzoom: 8, attribution: 'Outline: Natural Earth' },
    // Points are drawn past the edge of their tile, so they need no copy in the next one.
    sites: { promoteId: 'id', buffer: 0 },
    // Only for the count on live sites that cover one another.
    live: { buffer: 0, cluster: true, clusterRadius: 14, maxzoom: 22, clusterMaxZoom: 21 },
  };
  const source = (id: SourceId): GeoJSONSourceSpecification => ({
    type: 'geojson',
    data: { type: 'FeatureCollection', features: [] },
    ...options[id],
  });
  return {
    version: 8,
    sources: Object.fromEntries(SOURCES.map((id) => [id, source(id)])),
    layers: layersFor(theme, hasTown),
  };
}
