import test from 'tape';
import * as ndkit from 'ndkit';
import { findFailures } from '../fixtures/check.js';
import { onEachKernelSet } from './engines.js';
import { readFixtures } from './fixtures.js';

const fixtures = {};

/** Adds the test of a routine against NumPy's fixtures of some `kind`. */
export function testAgainstNumPy(name, kind = 'routines') {
  test(`${name} gives what NumPy does`, (t) => {
    const own = (fixtures[kind] ??= readFixtures(kind)).filter((fixture) => fixture.name === name);
    t.ok(own.filter(({ result }) => result).length > 30, 'there are fixtures');
    onEachKernelSet((kernels) => t.deepEqual(findFailures(ndkit, kind, own).slice(0, 3), [], kernels));
    t.end();
  });
}
