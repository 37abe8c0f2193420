// Usage: suite.js <suite> [--coverage] [words]. Runs a suite's test files in this one process, and tells its parent the counts.
import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listPackages } from '../packages/workspace.js';
import { root, write } from '../shell.js';
import { runTests } from './harness.js';
import { listTestFiles } from './suites.js';

const [suite, ...args] = process.argv.slice(2);
const words = args.filter((arg) => !arg.startsWith('--'));

if (args.includes('--coverage')) {
  register('./instrument.js', import.meta.url);
  // Loading every package first makes an untested one count against coverage.
  for (const { name } of listPackages()) await import(name);
}

process.env.NDKIT_TEST_ENGINE = suite;
(await import('ndkit-tools/testing')).restoreEngine();

const counts = await runTests(suite, async () => {
  for (const file of listTestFiles(suite, words)) await import(pathToFileURL(file));
});
if (globalThis.__coverage__) write(join(root, `.nyc_output/${suite}.json`), JSON.stringify(globalThis.__coverage__));
process.send(counts, () => process.exit());
