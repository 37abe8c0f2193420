import test from 'tape';
import { readTerms } from '@ndkit/core-indexing';
import { ArrayIndex, MultiSlice, Slice, array, get, newaxis } from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('every kind of term can be mixed', (t) => {
  const x = arange([2, 3, 4]);
  t.deepEqual(valuesOf(get(x, MultiSlice(1, Slice(2)), newaxis, -1n)), [[15], [19]]);
  t.deepEqual(valuesOf(get(x, '1', undefined, new BigInt64Array([0n]))), [[12, 16, 20]]);
  t.deepEqual(valuesOf(get(x, ArrayIndex(new Uint8Array([1, 0])), '0, 0')), [12]);
  t.deepEqual(valuesOf(get(x, new Uint8Array([1, 0]), '0, 0')), [12, 0], 'bare uint8 holds integers');
  t.equal(readTerms(['0, 1', 2], 3).length, 3);
  t.end();
});

test('terms of other types are refused', (t) => {
  const x = arange([3]);
  for (const term of [1.5, {}, Symbol('s'), [0.5], [0, true], ['0'], array([0]), new Float32Array(1)]) {
    t.throws(() => get(x, term), TypeError);
  }
  t.throws(() => get(x, [[0], [0, 1]]), /ragged/);
  t.end();
});
