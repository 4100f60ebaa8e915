import { plural } from '../text';
import type { Outlook, WorksiteRow } from './row';

export const OUTLOOK_NAMES: Record<Outlook, string> = {
  confirmed: 'Confirmed live',
  possible: 'Possible live',
  deceased: 'Deceased only',
};

/** A site in a few sentences, for a device that shows nothing else. */
export function describeSite(row: WorksiteRow): string {
  const { outlook, category, edition, liveContacts, missing, status, teams, hazards, address } =
    row;
  return [
    `${OUTLOOK_NAMES[outlook]}${category ? `, category ${category} (${edition})` : ''}`,
    `${liveContacts === null ? 'Live contacts unknown' : plural(liveContacts, 'live contact')}, ${missing === null ? 'missing unknown' : `${missing} missing`}`,
    `Status: ${[status, ...teams].join(', ')}`,
    hazards.length > 0 && `Hazards: ${hazards.join('; ')}`,
    address,
  ]
    .filter(Boolean)
    .join('. ');
}
