import { readFixtures } from 'ndkit-tools/testing';
import test from 'tape';
import * as ndkit from 'ndkit';
import { findFailures, FIXTURE_NAMES } from '../fixtures/check.js';

// Each routine's package runs its own.
for (const name of FIXTURE_NAMES.filter((name) => name !== 'routines' && name !== 'arithmetic')) {
  test(`NumPy's fixtures: ${name}`, (t) => {
    const fixtures = readFixtures(name);
    t.ok(fixtures.length > 100, 'there are fixtures');
    t.deepEqual(findFailures(ndkit, name, fixtures).slice(0, 3), []);
    t.end();
  });
}
