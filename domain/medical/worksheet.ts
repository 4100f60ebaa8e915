import type { Instant } from '../time';

export const LISTS = {
  position: 'Organisation',
  check: 'Checklist',
  team: 'Hospital teams',
  agency: 'Cooperating agencies',
} as const;
export type List = keyof typeof LISTS;

export interface Item {
  id: string;
  list: List;
  title: string;
  note?: string;
  /** Of a position: the one that it reports to. */
  under?: string;
  /** Of a position: whether the short chart has it. */
  short?: boolean;
  done?: boolean;
  removed?: boolean;
}

/** Somebody takes a position, or with no name leaves it vacant. */
export interface Holding {
  id: string;
  position: string;
  name: string | null;
  at: Instant;
}

/** ICS-MC-305. Its id is its scene's, and `items` holds only what differs from the usual ones. */
export interface Worksheet {
  id: string;
  items: (Partial<Item> & { id: string })[];
  holdings: Holding[];
}

const position = (id: string, title: string, under?: string, short = false): Item => ({
  id,
  list: 'position',
  title,
  under,
  short,
});
const check = (id: string, title: string): Item => ({ id, list: 'check', title });

const USUAL = [
  position('director', 'Branch Director', undefined, true),
  position('medical', 'Medical Group Supervisor', 'director', true),
  position('triage', 'Triage Unit Leader', 'medical', true),
  position('morgue', 'Morgue Manager', 'triage'),
  position('treatment', 'Treatment Unit Leader', 'medical', true),
  position('dispatch', 'Treatment Dispatch Manager', 'treatment'),
  position('immediate', 'Immediate Treatment Manager', 'treatment'),
  position('delayed', 'Delayed Treatment Manager', 'treatment'),
  position('minor', 'Minor Treatment Manager', 'treatment'),
  position('supply', 'Medical Supply Coordinator', 'medical'),
  position('transport', 'Patient Transportation Group Supervisor', 'director', true),
  position('communications', 'Medical Communications Coordinator', 'transport', true),
  position('ground', 'Ground Ambulance Coordinator', 'transport', true),
  position('air', 'Air Ambulance Coordinator', 'transport'),
  check('dcf', 'Disaster Control Facility told, and asked for beds'),
  check('areas', 'Triage and treatment areas marked'),
  check('staging', 'Ambulance staging, and routes in and out'),
  check('landing', 'Helicopter landing zone'),
  check('radio', 'Radio channels agreed'),
  check('caches', 'Medical supplies ordered'),
  check('buses', 'Buses for those with minor injuries'),
  check('coroner', 'Coroner told, and a morgue area set apart'),
  check('security', 'Police, for security and traffic'),
  check('decontamination', 'Decontamination considered'),
  check('families', 'A place and a contact for families'),
  check('relief', 'Relief, food and support for staff'),
];

export const emptyWorksheet = (scene: string): Worksheet => ({
  id: scene,
  items: [],
  holdings: [],
});

export function itemsOf({ items }: Worksheet, list: List): Item[] {
  const all = new Map<string, Partial<Item>>(USUAL.map((item) => [item.id, item]));
  for (const item of items) all.set(item.id, { ...all.get(item.id), ...item });
  return [...all.values()].filter(
    (item): item is Item => item.list === list && !!item.title && !item.removed,
  );
}

export interface Post extends Item {
  /** The earliest first. The last is who holds it now. */
  holdings: Holding[];
  holder: string | null;
  reports: Post[];
}

/** The chart as trees. Whoever reports to a position that is not shown moves up to the next that is. */
export function chartOf(worksheet: Worksheet, version: 'short' | 'full'): Post[] {
  const posts = itemsOf(worksheet, 'position').map((item): Post => {
    const holdings = worksheet.holdings
      .filter((each) => each.position === item.id)
      .sort((a, b) => a.at - b.at);
    return { ...item, holdings, holder: holdings.at(-1)?.name ?? null, reports: [] };
  });
  // A position that somebody holds is on both charts.
  const shown = posts.filter(({ short, holder }) => version === 'full' || short || holder);
  const superiors = new Map(
    [...USUAL, ...worksheet.items].flatMap(({ id, under }) =>
      under ? [[id, under] as const] : [],
    ),
  );
  const top: Post[] = [];
  for (const post of shown) {
    const chain = [post.id];
    for (let id = superiors.get(post.id); id && !chain.includes(id); id = superiors.get(id))
      chain.push(id);
    const isLoop = superiors.get(chain.at(-1) ?? '') === post.id;
    const superior = isLoop
      ? undefined
      : chain.slice(1).flatMap((id) => shown.find((each) => each.id === id) ?? [])[0];
    (superior?.reports ?? top).push(post);
  }
  return top;
}

export const postsIn = (chart: readonly Post[]): Post[] =>
  chart.flatMap((post) => [post, ...postsIn(post.reports)]);
