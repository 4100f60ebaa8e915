import type { StoredIncident } from '@/db/queries/incidents';
import type { CommandType, Receipt } from '@/domain/commands';
import type { Services } from '../services';
import { execute, type Sender } from './execute';

const READS_THE_PAST: CommandType = 'sitrep.issue';

/** A command from HTTP or a socket. `identify` is asked again at its turn, so a link that is revoked meanwhile does nothing. */
export function submit(
  { store, writer, throttle, briefer, announce }: Services,
  incident: StoredIncident,
  sender: Sender,
  command: unknown,
  identify = () => sender,
): Promise<Receipt> {
  return throttle.command(sender, async () => {
    if ((command as { type?: unknown } | null)?.type !== READS_THE_PAST)
      return writer.run(() => execute(store, incident.slug, identify(), command));
    // What was sent before it belongs in it.
    await writer.drain();
    const receipt = await briefer.ask(null, 'issue', incident, identify(), command);
    announce();
    return JSON.parse(new TextDecoder().decode(receipt)) as Receipt;
  });
}
