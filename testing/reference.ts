import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = resolve(process.env.SECTORBOARD_REFERENCE ?? '../shared');

/** Official files and public data, which may not be part of this repository. */
export const reference = (...path) => join(folder, ...path);

export const hasReference = existsSync(reference('samples'));

if (!hasReference)
  console.warn(`No reference files in ${folder}: the tests that read them are skipped.`);
