import { createServer, type RequestListener, type Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { getRequestListener } from '@hono/node-server';
import type { Logger } from 'pino';
import { Server as SocketServer } from 'socket.io';
import type { Store } from '@/db/store';
import { settleOverdue } from './board/settle';
import { Writer } from './commands/writer';
import { simulateExercises } from './exercise/live';
import { createApp } from './http/app';
import { MAX_JSON } from './http/route';
import { Feed } from './live/feed';
import { acceptSockets, linkRoom } from './live/sockets';
import type { Services } from './services';

/** How often the server looks for what the CLI wrote, and for reports that have become overdue. */
const WATCH_EVERY = 250;

export interface ServerOptions {
  store: Store;
  logger: Logger;
  port: number;
  lan: boolean;
  /** Serves the pages in place of the built ones, for development. */
  pages?: RequestListener;
}

export interface RunningServer {
  origin: string;
  lanOrigins: string[];
  write: Writer['run'];
  close: () => Promise<void>;
}

export async function startServer({
  store,
  logger,
  port,
  lan,
  pages,
}: ServerOptions): Promise<RunningServer> {
  const report = (err: unknown) => logger.error({ err }, 'background work failed');
  const io = new SocketServer({
    serveClient: false,
    maxHttpBufferSize: MAX_JSON,
    // A link that dies without a sound is noticed within 15 seconds, at both ends.
    pingInterval: 5000,
    pingTimeout: 10_000,
    destroyUpgrade: !pages,
  });
  const feed = new Feed(io, store, report);
  const writer = new Writer(store, () => feed.announce());
  const services: Services = {
    store,
    writer,
    logger,
    announce: () => feed.announce(),
    dismiss: (linkId) => io.in(linkRoom(linkId)).disconnectSockets(true),
    lanOrigins: () =>
      lan ? lanAddresses().map((address) => `http://${address}:${portOf(http)}`) : [],
  };

  const api = getRequestListener(createApp(services).fetch);
  const http = createServer(
    (request, response) =>
      void (pages && !request.url?.startsWith('/api/') ? pages : api)(request, response),
  );
  io.attach(http);
  acceptSockets(io, feed, services);

  let sweeping = false;
  async function watch() {
    feed.announce();
    if (sweeping || store.worksites.staleBy(Date.now()).length === 0) return;
    sweeping = true;
    await writer.run(() => settleOverdue(store, Date.now())).finally(() => (sweeping = false));
  }

  await listen(http, port, lan);
  const watcher = setInterval(() => void watch().catch(report), WATCH_EVERY);
  const stopSimulating = simulateExercises(services);

  return {
    origin: `http://localhost:${portOf(http)}`,
    lanOrigins: services.lanOrigins(),
    write: (work) => writer.run(work),
    async close() {
      clearInterval(watcher);
      stopSimulating();
      await writer.drain();
      feed.stop();
      const closed = io.close();
      setImmediate(() => http.closeAllConnections());
      await closed;
      await writer.drain();
    },
  };
}

const portOf = (http: HttpServer) => (http.address() as AddressInfo).port;

function listen(http: HttpServer, port: number, lan: boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    http.once('error', (error: NodeJS.ErrnoException) => {
      reject(
        error.code === 'EADDRINUSE'
          ? new Error(
              `Port ${port} is in use. Stop what is using it, or choose another with --port.`,
            )
          : error,
      );
    });
    http.listen(port, lan ? '0.0.0.0' : '127.0.0.1', resolve);
  });
}

function lanAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}
