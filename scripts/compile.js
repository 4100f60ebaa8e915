import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { serverBundle } from './server-bundle.js';
import { node } from './setup.js';

rmSync('dist', { recursive: true, force: true });
await build(serverBundle);
if (!node('node_modules/next/dist/bin/next', ['build'])) process.exit(1);

// The tent's network is slow and the laptop is busy, so pages are compressed once, here.
for (const name of readdirSync('out', { recursive: true })) {
  const path = join('out', name);
  if (/\.(?:m?js|css|html|svg)$/.test(name))
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
}
