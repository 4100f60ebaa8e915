import type { StoredIncident } from '@/db/queries/incidents';
import type { Store } from '@/db/store';
import { newIncident } from '@/domain/incident';
import { check, Refusal } from '@/domain/problem';
import { Change } from './board/change';

export function createIncident(store: Store, input: unknown): StoredIncident {
  const { name, ...rest } = check(newIncident, input);
  return store.write(() => {
    if (store.incidents.bySlug(rest.slug)) {
      throw new Refusal(
        'incident-exists',
        `There is already an incident “${rest.slug}”. Choose another short name.`,
        [{ field: 'slug', message: 'is in use' }],
      );
    }
    const incident = store.incidents.insert({
      ...rest,
      name: name ?? rest.slug,
      collectPersonal: false,
      simulating: false,
    });
    new Change(store, incident, Date.now()).publishIncident();
    return incident;
  });
}

export function requireOpen({ name, closedAt }: StoredIncident): void {
  if (closedAt)
    throw new Refusal(
      'closed',
      `${name} is closed, so nothing was stored. A coordinator can reopen it.`,
    );
}

export function findIncident(store: Store, slug: string): StoredIncident {
  const incident = store.incidents.bySlug(slug);
  if (!incident) throw new Refusal('not-found', `There is no incident “${slug}”.`);
  return incident;
}
