import type { StoredWorksite } from '@/db/queries/worksites';
import type { Collection, Collections } from '@/domain/changes';
import type { CommandType, DataOf, Outcome } from '@/domain/commands';
import { sectorsAt } from '@/domain/geography';
import { Refusal } from '@/domain/problem';
import type { Stamp } from '@/domain/records/record';
import { storedLabel } from '@/domain/worksite/site';
import { requireSector } from '../access/scope';
import type { Change } from '../board/change';
import { placeOf, requireSite } from '../board/sites';

/**
 * Carries out one kind of command. It may use nothing but its arguments, no clock and no random id,
 * so that replaying the log builds the same board.
 */
export type Handler<Type extends CommandType> = (
  change: Change,
  data: DataOf<Type>,
  stamp: Stamp,
) => Outcome;

export type Handlers<Type extends CommandType> = { [Each in Type]: Handler<Each> };

export function sectorOf(
  change: Change,
  site: Pick<StoredWorksite, 'label' | 'lat' | 'lon'>,
): string | null {
  return storedLabel(site.label).sector ?? sectorsAt(change.sectors(), placeOf(site))[0] ?? null;
}

/** The site that a command is about to change: checked against a lead's sector, and marked for deriving. */
export function claimSite(change: Change, id: string, { by }: Stamp): StoredWorksite {
  const site = requireSite(change.store, change.incident.id, id);
  if (by.role === 'sector-lead' && !change.replayed)
    requireSector(by, sectorOf(change, site), site.label);
  change.touched.add(site.id);
  return site;
}

/** A row by its id, or by that of a command that filed it. */
export function findRow<Name extends Collection>(
  change: Change,
  collection: Name,
  id: string,
): Collections[Name] | undefined {
  return (
    change.get(collection, id) ??
    change.get(collection, change.store.log.byId(change.incident.id, id)?.outcome.recordId ?? '')
  );
}

export function requireRow<Name extends Collection>(
  change: Change,
  collection: Name,
  id: string,
): Collections[Name] {
  const row = findRow(change, collection, id);
  if (!row)
    throw new Refusal('not-found', `There is no ${collection.slice(0, -1)} with the id ${id}.`);
  return row;
}

/** "Moved to C-7. Reason: wrong building" */
export function because(summary: string, reason?: string): string {
  return reason ? `${summary}. Reason: ${reason}` : summary;
}
