import { useNow } from '@/client/hooks';
import { SECOND } from '@/domain/time';

/** By the server's clock, so that every display in the tent turns its page together. */
export const PAGE_TIME = 10 * SECOND;

/** A list that is longer than its place shows a page at a time. Nothing on a wall can scroll. */
export function usePaging<Item>(
  items: readonly Item[],
  perPage: number,
): { shown: Item[]; place: string } {
  const pages = Math.max(1, Math.ceil(items.length / perPage));
  const page = Math.floor(useNow() / PAGE_TIME) % pages;
  return {
    shown: items.slice(page * perPage, (page + 1) * perPage),
    place: pages > 1 ? ` · ${page + 1}/${pages}` : '',
  };
}
