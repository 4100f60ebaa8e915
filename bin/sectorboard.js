#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = new URL('../dist/sectorboard.js', import.meta.url);
if (!existsSync(built)) {
  console.error('error: Sectorboard is not built. Run: npm ci && npm run build');
  process.exit(1);
}
process.setSourceMapsEnabled(true);
await import(built.href);
