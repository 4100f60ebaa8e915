/**
 * Makes the pages open with no network, where the browser allows that. A new version takes over at the
 * start of a visit, never in the middle of a form.
 */
export async function installPages(): Promise<void> {
  if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return;
  const { waiting } = await navigator.serviceWorker.register('/sw.js');
  if (!waiting || !navigator.serviceWorker.controller) return;
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
