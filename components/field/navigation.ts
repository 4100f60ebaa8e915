import { create } from 'zustand';
import type { Draft, SiteReference } from '@/domain/outbox';

export type Screen =
  | { name: 'home' | 'map' | 'sites' | 'phone' }
  | { name: 'site'; site: SiteReference }
  | { name: 'form'; draft: Draft };

const HOME: Screen = { name: 'home' };

/**
 * The field app is one page with one address, so that a browser's cache can open it with no network.
 * Its screens are entries in the history, which makes the phone's back button work.
 */
export const useScreens = create<{ stack: Screen[] }>(() => ({ stack: [HOME] }));

export function show(screen: Screen): void {
  const stack = [...useScreens.getState().stack, screen];
  history.pushState({ depth: stack.length }, '');
  useScreens.setState({ stack });
}

export function replace(screen: Screen): void {
  useScreens.setState(({ stack }) => ({ stack: [...stack.slice(0, -1), screen] }));
}

export const goBack = () => history.back();

export function followHistory(): () => void {
  // After a reload the history still has the entries of screens that are gone.
  history.replaceState({ depth: 1 }, '');
  const onPop = ({ state }: PopStateEvent) =>
    useScreens.setState(({ stack }) => ({
      stack: stack.slice(0, (state as { depth?: number } | null)?.depth ?? 1),
    }));
  addEventListener('popstate', onPop);
  return () => removeEventListener('popstate', onPop);
}
