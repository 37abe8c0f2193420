import { inspect } from 'node:util';
import test from 'tape';
import { readFancyOptions } from '@ndkit/core-brackets';
import { array2fancy, ndarray2fancy } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

test('await, console.log, spreading, JSON and symbols behave', async (t) => {
  const tag = Symbol('tag');
  for (const [x, makeFancy] of [
    [arange([2, 2]), ndarray2fancy],
    [[1, 2], array2fancy],
    [new Int8Array([1, 2]), array2fancy],
  ]) {
    const y = makeFancy(x);
    y[tag] = 'kept';
    y.label = 'kept';
    t.equal(await y, y);
    // From version 26 on, Node marks every proxy that it prints.
    const printed = inspect(y).replace(/^Proxy\(([^]*)\)$/, '$1');
    t.deepEqual(
      [printed, JSON.stringify(y), String(y), { ...y }],
      [inspect(x), JSON.stringify(x), String(x), { ...x }],
    );
    t.deepEqual(
      [x[tag], x.label, y.missing, y.$$typeof, y['@@iterator'], [...y].length],
      ['kept', 'kept', undefined, undefined, undefined, 2],
    );
    t.equal(y.toString, y.toString);
  }
  t.end();
});

test('fancy options are checked', (t) => {
  for (const options of [null, { strict: 1 }, { cache: {} }, { cache: null }]) {
    t.throws(() => readFancyOptions(options), TypeError);
  }
  t.end();
});
