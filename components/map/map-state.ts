import type { Map as MapLibreMap } from 'maplibre-gl';
import { create } from 'zustand';
import type { Position } from '@/domain/position';

interface MapState {
  /** `null` where the page has no map, or it has not loaded. */
  map: MapLibreMap | null;
  /** Waiting for a click that gives a position. */
  picking: { prompt: string; onPick: (position: Position) => void } | null;
  /** An outline is being drawn, so clicks belong to that. */
  drawing: boolean;
  /** The position in an open form. */
  pin: Position | null;
}

/** What the rest of the page may ask of the map, without loading MapLibre itself. */
export const useMapState = create<MapState>(() => ({
  map: null,
  picking: null,
  drawing: false,
  pin: null,
}));

export const pickOnMap = (prompt: string, onPick: (position: Position) => void) =>
  useMapState.setState({ picking: { prompt, onPick } });

export const stopPicking = () => useMapState.setState({ picking: null });

export function boundsOf(
  positions: readonly Position[],
): [number, number, number, number] | undefined {
  if (positions.length === 0) return undefined;
  return positions.reduce<[number, number, number, number]>(
    ([west, south, east, north], { lat, lon }) => [
      Math.min(west, lon),
      Math.min(south, lat),
      Math.max(east, lon),
      Math.max(north, lat),
    ],
    [180, 90, -180, -90],
  );
}

/** A narrow screen has no legend to keep clear of. */
const isNarrow = typeof innerWidth === 'number' && innerWidth <= 760;

export const FIT = {
  padding: isNarrow ? 18 : { top: 40, right: 50, bottom: 84, left: 30 },
  maxZoom: 16.5,
};

export function showOnMap(positions: readonly Position[]): void {
  const bounds = boundsOf(positions);
  if (bounds) useMapState.getState().map?.fitBounds(bounds, { ...FIT, duration: 400 });
}
