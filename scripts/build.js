import { build } from './setup.js';

build({ force: true });
