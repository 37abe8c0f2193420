import { readFileSync } from 'node:fs';
import test from 'tape';
import * as ndkit from 'ndkit';
import { findFailures, FIXTURE_NAMES } from '../fixtures/check.js';

for (const name of FIXTURE_NAMES) {
  test(`NumPy's fixtures: ${name}`, (t) => {
    const fixtures = JSON.parse(readFileSync(new URL(`../fixtures/data/${name}.json`, import.meta.url), 'utf8'));
    t.ok(fixtures.length > 100, 'there are fixtures');
    t.deepEqual(findFailures(ndkit, name, fixtures).slice(0, 3), []);
    t.end();
  });
}
