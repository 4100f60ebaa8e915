import { UnreadableFile } from './reading';

// Each is checked before the parser runs, since by then the memory is spent. `docs/limits.md` lists them.

export const MAX_ROWS = 200_000;
export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 20_000_000;
/** Every screen that shows a layer loads all of it. */
export const MAX_FEATURES = 200_000;
export const MAX_CORNERS = 5_000_000;
export const MAX_ELEMENTS = 500_000;

/** Refuses a file in which a mark stands more than `most` times. */
export function requireFew(text: string | Buffer, mark: string, most: number, what: string): void {
  if (text.length <= most * mark.length) return;
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
    if (++count > most) throw new UnreadableFile(`has more than ${what}. Split it, or cut it down`);
}
