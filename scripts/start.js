import { build, install } from './setup.js';

install();
build();
process.argv.splice(2, 0, 'serve');
await import('../bin/sectorboard.js');
