'use client';

import { type ReactNode, Suspense, useEffect, useSyncExternalStore } from 'react';
import { usePreferences } from '@/client/preferences';
import { DialogHost } from '../ui/Dialog';
import { Toasts } from '../ui/Toasts';

const never = () => () => undefined;

/** Every page depends on what the browser has stored, so nothing is drawn ahead of time. */
export function Root({ children }: { children: ReactNode }) {
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const theme = usePreferences((state) => state.theme);
  useEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  if (!inBrowser) return <noscript>Sectorboard needs JavaScript.</noscript>;
  return (
    <Suspense>
      {children}
      <DialogHost />
      <Toasts />
    </Suspense>
  );
}
