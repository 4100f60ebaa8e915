import { build, fail, install, node } from './setup.js';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

install();
const { findBrowser } = await import('./browser.js');
if (!findBrowser()) node(PLAYWRIGHT, ['install', 'chromium']);
if (!findBrowser()) {
  fail(
    'The tests need Chromium or Chrome. On Debian: sudo apt-get install chromium. Elsewhere, install Chrome, or set CHROMIUM to a browser’s path.',
  );
}
build();

const checks = {
  format: ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.'],
  types: ['node_modules/typescript/bin/tsc'],
  lint: ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.'],
  'unit tests': ['node_modules/vitest/vitest.mjs', 'run'],
  'browser tests': [PLAYWRIGHT, 'test'],
};

const failed = Object.entries(checks).filter(([name, [script, ...words]]) => {
  console.log(`\n== ${name}`);
  return !node(script, words, { showOutput: true });
});
if (failed.length > 0) fail(`These checks failed: ${failed.map(([name]) => name).join(', ')}.`);
console.log('\nEvery check passed.');
