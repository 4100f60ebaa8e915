import { useSearchParams } from 'next/navigation';
import { useMemo } from 'react';

/** The URL holds the view, so that it can be shared and reloaded. */
export type View = Partial<
  Record<
    | 'incident'
    | 'tab'
    | 'site'
    | 'q'
    | 'sort'
    | 'sector'
    | 'category'
    | 'status'
    | 'team'
    | 'kind'
    | 'from'
    | 'to'
    | 'at'
    | 'report'
    | 'what'
    | 'record'
    | 'edition'
    | 'scene'
    | 'chart'
    | 'source',
    string
  >
>;

export function useView(): View {
  const query = useSearchParams().toString();
  return useMemo(() => Object.fromEntries(new URLSearchParams(query)), [query]);
}

function withView(query: URLSearchParams, view: View): URLSearchParams {
  for (const [name, value] of Object.entries(view)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return query;
}

export function setView(view: View): void {
  history.replaceState(
    null,
    '',
    `?${withView(new URLSearchParams(location.search), view)}${location.hash}`,
  );
}

export function hrefTo(path: string, view: View): string {
  return `${path}?${withView(new URLSearchParams(), view)}`;
}
