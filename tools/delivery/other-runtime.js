// Runs NumPy's fixtures in whichever runtime starts it: `deno run -A` or `bun`, after `npm run build`.
import { readFileSync } from 'node:fs';
import * as ndkit from '../../packages/ndkit/dist/index.js';
import { findFailures, FIXTURE_NAMES } from '../fixtures/check.js';

for (const engine of ['javascript', 'native']) {
  if (engine === 'native' && !ndkit.native.enable({ minElements: 0 })) throw new Error('The add-on did not load.');
  for (const name of FIXTURE_NAMES) {
    const fixtures = JSON.parse(readFileSync(new URL(`../fixtures/data/${name}.json`, import.meta.url), 'utf8'));
    const failures = findFailures(ndkit, name, fixtures);
    console.log(
      `${engine}, ${name}: ${fixtures.length - failures.length} of ${fixtures.length}`,
      ...failures.slice(0, 3),
    );
    if (failures.length > 0) process.exitCode = 1;
  }
}
