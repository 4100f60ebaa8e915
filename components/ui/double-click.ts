/**
 * A gloved thumb bounces, and a tired hand double-clicks. The second click would send twice, or press
 * whatever the first one brought up, so it is dropped. Controls inside `data-repeats` take every click.
 */
export function ignoreDoubleClicks(): () => void {
  function onClick(event: MouseEvent) {
    const control = event.target instanceof Element && event.target.closest('button, a, summary');
    if (event.detail < 2 || !control || control.closest('[data-repeats], .maplibregl-ctrl')) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener('click', onClick, true);
  return () => removeEventListener('click', onClick, true);
}
