import type { Server, Socket } from 'socket.io';
import type { Store } from '@/db/store';
import { type Audience, AUDIENCES, cutFor } from '@/domain/changes';
import { changesSince, isFarBehind, latestCursor } from './changes';

const room = (incidentId: number, audience: Audience) => `${incidentId}:${audience}`;

/** Sends each incident's changes to its screens. It reads them from the database, whoever wrote them. */
export class Feed {
  /** What each watched incident's rooms were last sent. */
  readonly #cursors = new Map<number, string>();
  #timer?: NodeJS.Timeout;
  #restUntil = 0;
  #stopped = false;

  constructor(
    private readonly io: Server,
    private readonly store: Store,
    private readonly onError: (error: unknown) => void,
  ) {}

  subscribe(socket: Socket, incidentId: number, audience: Audience): void {
    const { cursor, fetches } = socket.handshake.auth;
    // Pings queue behind a message, so on a slow link a large one would time its own connection out, again and again.
    if (fetches && isFarBehind(this.store, incidentId, cursor)) return void socket.emit('behind');
    const changes = changesSince(this.store, incidentId, cursor);
    if (!this.#cursors.has(incidentId)) this.#cursors.set(incidentId, changes.cursor);
    void socket.join(room(incidentId, audience));
    socket.emit('changes', cutFor(audience, changes));
  }

  /** Sends what is new: at once when idle, and under load together with whatever else piles up. */
  announce(): void {
    if (this.#timer || this.#stopped) return;
    this.#timer = setTimeout(
      () => this.#broadcast(),
      Math.max(0, this.#restUntil - performance.now()),
    );
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #broadcast(): void {
    this.#timer = undefined;
    const began = performance.now();
    try {
      for (const [incidentId, cursor] of this.#cursors) this.#send(incidentId, cursor);
    } catch (error) {
      this.onError(error);
    }
    // Resting as long as the sending took leaves at least half of the time to take reports in.
    this.#restUntil = 2 * performance.now() - began;
  }

  #send(incidentId: number, cursor: string): void {
    const watching = AUDIENCES.filter((audience) =>
      this.io.sockets.adapter.rooms.has(room(incidentId, audience)),
    );
    if (watching.length === 0) return void this.#cursors.delete(incidentId);
    if (latestCursor(this.store, incidentId) === cursor) return;
    const changes = changesSince(this.store, incidentId, cursor);
    this.#cursors.set(incidentId, changes.cursor);
    for (const audience of watching)
      this.io.to(room(incidentId, audience)).emit('changes', cutFor(audience, changes));
  }
}
