import 'maplibre-gl/dist/maplibre-gl.css';
import type { FeatureCollection } from 'geojson';
import {
  type GeoJSONSource,
  Map as MapLibreMap,
  NavigationControl,
  prewarm,
  ScaleControl,
  setWorkerUrl,
} from 'maplibre-gl';
import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useIncident } from '@/client/board';
import { useFetched } from '@/client/hooks';
import { usePreferences } from '@/client/preferences';
import type { Position } from '@/domain/position';
import { boundsOf, FIT, useMapState } from './map-state';
import { MARKER_PIXEL_RATIO, paintMarker } from './markers';
import { layersFor, type SourceId, styleFor } from './style';
import { loadWorld } from './world';

setWorkerUrl(new URL('maplibre-gl/dist/maplibre-gl-worker.mjs', import.meta.url).href);
// Its worker starts while the sites load.
prewarm();

/** A wall's map is laid out as on a screen this many pixels high. */
export const WALL_HEIGHT = 720;

const whole = (data: FeatureCollection) => data;

export const sourceOf = (map: MapLibreMap, id: SourceId) => map.getSource<GeoJSONSource>(id);

export function useSource(
  map: MapLibreMap | null,
  id: SourceId,
  data: FeatureCollection | undefined,
): void {
  // Every source starts empty, and telling it so again would cost a frame.
  const filled = useRef<MapLibreMap>(null);
  useEffect(() => {
    if (!map || !data || (data.features.length === 0 && filled.current !== map)) return;
    filled.current = data.features.length > 0 ? map : null;
    void sourceOf(map, id)?.setData(data);
  }, [map, id, data]);
}

/** A map with its ground drawn, opened on `extent` unless the URL says where. */
export function useMap(
  container: RefObject<HTMLElement | null>,
  extent: () => Position[],
  use: 'board' | 'field' | 'wall',
) {
  const { exercise } = useIncident();
  const theme = usePreferences((state) => (use === 'wall' ? 'dark' : state.theme));
  const [map, setMap] = useState<MapLibreMap | null>(null);
  const [failed, setFailed] = useState(false);
  const [world, setWorld] = useState<FeatureCollection>();
  const basemap = useFetched<FeatureCollection>(
    exercise ? '/basemap.geojson' : null,
    null,
    whole,
  ).data;
  const hasTown = !!basemap?.features.length;

  const create = useEffectEvent((element: HTMLElement) => {
    const bounds =
      use === 'board' && location.hash.includes('map=') ? undefined : boundsOf(extent());
    const created = new MapLibreMap({
      container: element,
      style: styleFor(theme, hasTown),
      ...(bounds ? { bounds, fitBoundsOptions: FIT } : { center: [20, 25], zoom: 1 }),
      hash: use === 'board' && 'map',
      // A wall's map is drawn small and stretched, so that its markers can be read from the back.
      ...(use === 'wall' && {
        interactive: false,
        pixelRatio: Math.min(3, (innerHeight / WALL_HEIGHT) * devicePixelRatio),
      }),
      maxZoom: 20,
      dragRotate: false,
      touchPitch: false,
      fadeDuration: 0,
      attributionControl: { compact: false },
    });
    created.touchZoomRotate.disableRotation();
    created.keyboard.disableRotation();
    created.addControl(new ScaleControl(), 'top-left');
    if (use !== 'wall') created.addControl(new NavigationControl({ showCompass: false }));
    // A tile that cannot be had with no network is no fault. Anything else is.
    created.on('error', (event) => 'sourceId' in event || console.error(event.error));
    created.setMissingStyleImageResolver((name) => {
      const image = paintMarker(name);
      if (image && !created.hasImage(name))
        created.addImage(name, image, { pixelRatio: MARKER_PIXEL_RATIO });
    });
    created.once('style.load', () => {
      setMap(created);
      useMapState.setState({ map: created });
    });
    // The map's canvas has no DOM, so this is how a test or a console asks what is drawn.
    return Object.assign(element, { map: created }).map;
  });

  useEffect(() => {
    let created: MapLibreMap | undefined;
    let wanted = true;
    // Markers are painted once, so their font must be there first.
    document.fonts
      .load("700 14px 'Inter Variable'")
      .catch(() => undefined)
      .then(() => {
        if (wanted && container.current) created = create(container.current);
      })
      .catch(() => setFailed(true));
    return () => {
      wanted = false;
      useMapState.setState({ map: null, picking: null });
      created?.remove();
    };
  }, [container]);

  useEffect(() => {
    // The sites come first. The outline is large, and seldom in view.
    if (map)
      void map
        .once('idle')
        .then(loadWorld)
        .then(setWorld, () => undefined);
  }, [map]);

  useEffect(() => {
    for (const layer of map ? layersFor(theme, hasTown) : []) {
      for (const [name, value] of Object.entries(layer.paint ?? {}))
        map?.setPaintProperty(layer.id, name as 'fill-color', value);
    }
  }, [map, theme, hasTown]);

  useSource(map, 'world', world);
  useSource(map, 'town', basemap);
  return { map, failed, theme };
}
