import { build, fail, install, node } from './setup.js';

install();
build();

// The benchmarks share helpers with the tests, which Node cannot load as they are.
const outfile = 'node_modules/.cache/sectorboard/bench.mjs';
const esbuild = await import('esbuild');
await esbuild.build({
  entryPoints: ['bench/index.js'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
if (!node(outfile, process.argv.slice(2), { showOutput: true })) fail('A benchmark failed.');
