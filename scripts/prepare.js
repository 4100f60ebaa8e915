import { existsSync } from 'node:fs';
import { build } from './setup.js';

// npm runs this before it packs the project and when it installs it from git. With --omit=dev there is nothing to build with.
if (existsSync('node_modules/next')) build();
