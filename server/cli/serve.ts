import { type Command, InvalidArgumentError } from 'commander';
import { destination, pino } from 'pino';
import type { Store } from '@/db/store';
import { createLink, joinUrl } from '../access/links';
import { createExercise } from '../exercise/create';
import { openDataFolder } from '../paths';
import { type ServerOptions, startServer } from '../server';
import { commonOptions, print } from './command';

interface ServeOptions {
  port: number;
  lan: boolean;
  exercise: boolean;
  ownerLink: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

export function addServe(program: Command, pages?: ServerOptions['pages']): void {
  program
    .command('serve')
    .description('run the server')
    .option('--port <number>', 'the port to listen on', parsePort, 3000)
    .option('--lan', 'let other devices on the network connect', false)
    .option('--no-exercise', 'do not create the exercise in an empty data folder')
    .option('--owner-link', 'print a new owner’s link, even if one has been used', false)
    .action(async ({ port, lan, exercise, ownerLink }: ServeOptions, command: Command) => {
      const { data } = commonOptions(command);
      const store = openDataFolder(data);
      if (exercise && store.incidents.all().length === 0) createExercise(store, Date.now());
      const logger = pino({ base: undefined }, destination({ fd: 2, sync: true }));
      const server = await startServer({ store, logger, port, lan, pages });
      const token = await server.write(() => {
        store.settings.set('origin', server.lanOrigins[0] ?? server.origin);
        // Only a token's hash is kept, so each start prints a new link until one has been used.
        return ownerLink || !ownerHasSignedIn(store)
          ? createLink(store, null, { role: 'coordinator' }).token
          : null;
      });

      for (const signal of ['SIGINT', 'SIGTERM']) {
        process.once(signal, () => {
          void server.close().finally(() => {
            store.close();
            process.exit();
          });
        });
      }

      const ownerUrl = token && joinUrl(server.origin, token);
      const lines = [
        `Sectorboard is running at ${server.origin}`,
        lan
          ? `Other devices reach it at ${server.lanOrigins.join(' or ') || 'no address: this computer is on no network'}`
          : 'Only this computer can reach it. Add --lan to let others in.',
        `Its data is in ${data}`,
        '',
        ownerUrl
          ? `Sign in as the owner, and keep this link to yourself:\n\n  ${ownerUrl}\n`
          : 'A browser that has signed in stays so. For a new owner’s link, start with --owner-link.',
      ];
      print(command, {
        json: { url: server.origin, lanUrls: server.lanOrigins, data, ownerUrl },
        text: lines.join('\n'),
      });
    });
}

function ownerHasSignedIn(store: Store): boolean {
  return store.links.of(null).some((link) => link.firstUsedAt !== null && link.revokedAt === null);
}
