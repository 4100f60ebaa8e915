import type { LayerSpecification, Map as MapLibreMap, SourceSpecification } from 'maplibre-gl';
import { useEffect } from 'react';
import { useMapState } from './map-state';
import type { Slot } from './style';

/** Sources and layers that come and go, each layer in its slot under the worksites. */
export interface Drawing {
  sources: Record<string, SourceSpecification>;
  layers: [Slot, LayerSpecification][];
}

/** MapLibre shows an attribution as HTML. */
export const asAttribution = (text: string) =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function Overlay({ map, drawing }: { map: MapLibreMap; drawing: Drawing | null }) {
  useEffect(() => {
    if (!drawing) return;
    for (const [id, source] of Object.entries(drawing.sources)) map.addSource(id, source);
    for (const [slot, layer] of drawing.layers) map.addLayer(layer, slot);
    return () => {
      // A map that has been removed has taken its layers with it.
      if (useMapState.getState().map !== map) return;
      for (const [, { id }] of drawing.layers) if (map.getLayer(id)) map.removeLayer(id);
      for (const id of Object.keys(drawing.sources)) if (map.getSource(id)) map.removeSource(id);
    };
  }, [map, drawing]);
  return null;
}
