import { pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import type { Context } from 'hono';

/** Sends JSON piece by piece, compressed off the main thread, so that reports go on between the pieces. */
export function largeJson(c: Context, pieces: Iterable<string | Uint8Array>): Response {
  const plain = Readable.from(pieces, { objectMode: false });
  const compress = /\bgzip\b/.test(c.req.header('accept-encoding') ?? '');
  // A failure destroys both streams, which ends the response.
  const body = compress
    ? pipeline(plain, createGzip({ level: 1, chunkSize: 1 << 16 }), () => undefined)
    : plain;
  return c.body(Readable.toWeb(body) as ReadableStream, 200, {
    'content-type': 'application/json',
    ...(compress && { 'content-encoding': 'gzip' }),
  });
}
