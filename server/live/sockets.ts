import type { Server, Socket } from 'socket.io';
import { audienceOf } from '@/domain/changes';
import { authenticate, enterIncident, grantOf } from '../access/links';
import { execute } from '../commands/execute';
import { toProblem } from '../problems';
import type { Services } from '../services';
import type { Feed } from './feed';
import { Roster } from './presence';

export const linkRoom = (linkId: string) => `link:${linkId}`;

export function acceptSockets(
  io: Server,
  feed: Feed,
  { store, writer, logger, basemaps }: Services,
): void {
  const roster = new Roster(io);
  const problemOf = (error: unknown) =>
    toProblem(error, (err) => logger.error({ err }, 'a socket failed'));

  /** Asked again for each command, so that a revoked link can do nothing from that moment. */
  function identify({ handshake: { auth } }: Socket) {
    const link = authenticate(store, auth.token);
    const incident = enterIncident(
      store,
      link,
      typeof auth.incident === 'string' ? auth.incident : '',
    );
    const name = typeof auth.name === 'string' ? auth.name.trim().slice(0, 80) : '';
    return { incident, actor: { ...grantOf(link), name: name || null } };
  }

  io.use((socket, next) => {
    try {
      identify(socket);
      next();
    } catch (error) {
      const problem = problemOf(error);
      next(Object.assign(new Error(problem.detail), { data: problem }));
    }
  });

  io.on('connection', (socket) => {
    socket.on('command', (command: unknown, acknowledge: unknown) => {
      void writer
        .run(() => {
          const { incident, actor } = identify(socket);
          return execute(store, incident.slug, actor, command);
        })
        .catch(problemOf)
        .then((answer) => typeof acknowledge === 'function' && acknowledge(answer));
    });

    try {
      const { incident, actor } = identify(socket);
      void socket.join(linkRoom(actor.id));
      feed.subscribe(socket, incident.id, audienceOf(actor.role), socket.handshake.auth.cursor);
      socket.emit('basemaps', basemaps.ready());
      roster.add(socket, incident.id, actor);
    } catch (error) {
      problemOf(error);
      socket.disconnect(true);
    }
  });
}
