import { useEffectEvent, useLayoutEffect } from 'react';

/** A one-key shortcut. It keeps quiet while someone types, or a dialog or a menu is open. */
export function useShortcut(key: string, run: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== key || event.ctrlKey || event.metaKey || event.altKey) return;
    if (
      document.activeElement?.matches('input, textarea, select') ||
      document.querySelector('dialog[open], [data-menu][open]')
    )
      return;
    event.preventDefault();
    run();
  });
  // Before the paint, so that a key pressed at first sight is not missed.
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);
}
