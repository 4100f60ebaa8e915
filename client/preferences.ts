import { create } from 'zustand';
import type { CoordinateFormat } from '@/domain/coordinates';
import { device } from './storage';

export interface Preferences {
  /** `null` until the person has been asked. */
  name: string | null;
  theme: 'light' | 'dark';
  sound: boolean;
  coordinates: CoordinateFormat;
  /** The layers and basemaps that were turned on or off on this device, by id. */
  switched: Record<string, boolean>;
}

const prefersDark =
  typeof matchMedia === 'function' && matchMedia('(prefers-color-scheme: dark)').matches;

export const usePreferences = create<Preferences>(() => ({
  name: null,
  theme: prefersDark ? 'dark' : 'light',
  sound: false,
  coordinates: 'decimal',
  switched: {},
  ...device.get<Partial<Preferences>>('preferences'),
}));

export function prefer(chosen: Partial<Preferences>): void {
  usePreferences.setState(chosen);
  device.set('preferences', { ...device.get<Partial<Preferences>>('preferences'), ...chosen });
}
