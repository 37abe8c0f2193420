import test from 'tape';
import * as ndkit from 'ndkit';
import { findFailures } from '../fixtures/check.js';
import { onEachKernelSet } from './engines.js';
import { readFixtures } from './fixtures.js';

let fixtures;

/** Adds the test of a routine against NumPy's fixtures. */
export function testAgainstNumPy(name) {
  test(`${name} gives what NumPy does`, (t) => {
    const own = (fixtures ??= readFixtures('routines')).filter((fixture) => fixture.name === name);
    t.ok(own.filter(({ result }) => result).length > 30, 'there are fixtures');
    onEachKernelSet((kernels) => t.deepEqual(findFailures(ndkit, 'routines', own).slice(0, 3), [], kernels));
    t.end();
  });
}
