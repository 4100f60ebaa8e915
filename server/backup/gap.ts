import type { Store } from '@/db/store';
import { type Instant, MINUTE } from '@/domain/time';

const KEY = 'gaps';
/** Commands go on being accepted while a backup is begun, and two laptops' clocks differ. */
const SLACK = 10 * MINUTE;

const gapsOf = (store: Store) =>
  JSON.parse(store.settings.get(KEY) ?? '[]') as [from: Instant, to: Instant][];

/** Notes the time between a backup and its restore, whose commands only the devices now have. */
export function noteGap(store: Store, backedUpAt: Instant = 0): void {
  store.settings.set(
    KEY,
    JSON.stringify([...gapsOf(store), [backedUpAt - SLACK, Date.now() + SLACK]]),
  );
}

/** A device is believed about when a command was first accepted only for such a time. Otherwise anyone could backdate the log. */
export function isInGap(store: Store, at: Instant): boolean {
  return gapsOf(store).some(([from, to]) => at >= from && at <= to);
}
