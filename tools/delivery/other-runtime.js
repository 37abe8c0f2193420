// Runs NumPy's fixtures in whichever runtime starts it: `deno run -A` or `bun`, after `npm run build`.
// Arguments name the engines, which are otherwise all three.
import { readFileSync } from 'node:fs';
import * as ndkit from '../../packages/ndkit/dist/index.js';
import { findFailures, FIXTURE_NAMES } from '../fixtures/check.js';

for (const engine of process.argv.length > 2 ? process.argv.slice(2) : ['javascript', 'wasm', 'native']) {
  if (engine !== 'javascript' && !(await ndkit[engine].enable({ minElements: 0 }))) {
    throw new Error(`The engine ${engine} did not load.`);
  }
  for (const name of FIXTURE_NAMES) {
    const fixtures = JSON.parse(readFileSync(new URL(`../fixtures/data/${name}.json`, import.meta.url), 'utf8'));
    const failures = findFailures(ndkit, name, fixtures);
    console.log(
      `${process.arch}, ${engine}, ${name}: ${fixtures.length - failures.length} of ${fixtures.length}`,
      ...failures.slice(0, 3),
    );
    if (failures.length > 0) process.exitCode = 1;
  }
}
