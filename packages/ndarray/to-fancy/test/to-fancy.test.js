import test from 'tape';
import { ndarray2fancy } from '@ndkit/ndarray-to-fancy';
import {
  MultiSlice,
  Slice,
  array,
  copy,
  get,
  map,
  ndarray,
  newaxis,
  reshape,
  slice,
  sliceAssign,
  transpose,
  zeros,
} from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

const [S, E, _] = [Slice, MultiSlice, undefined];
const { idx } = ndarray2fancy;

test('keys of every kind', (t) => {
  const vector = ndarray2fancy(array([1, 2, 3, 4, 5, 6]));
  t.deepEqual(
    [':3', '1::2', '::-2'].map((key) => valuesOf(vector[key])),
    [
      [1, 2, 3],
      [2, 4, 6],
      [6, 4, 2],
    ],
  );
  const y = ndarray2fancy(ndarray('generic', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [3, 2], [2, 1], 2, 'row-major'));
  t.deepEqual([y.ndims, y.get(2, 1), y.set(2, 1, 20) === y], [2, 8, true]);
  for (const key of [E(S(0, _, 2), _), [S(0, _, 2), _], '0::2,:', S(0, _, 2)]) {
    t.deepEqual(valuesOf(y[key]), [
      [3, 4],
      [7, 20],
    ]);
  }
  t.deepEqual(valuesOf(y[[S(_, _, -2), S(_, _, -1)]]), [
    [20, 7],
    [4, 3],
  ]);
  t.deepEqual(
    [valuesOf(y[1]), y['1, 0'], y[-1][0], y[[0, 1]], y['end-1'][1], y[newaxis].shape],
    [[5, 6], 5, 7, 4, 20, [1, 3, 2]],
  );
  t.deepEqual([...y].map(valuesOf), [
    [3, 4],
    [5, 6],
    [7, 20],
  ]);
  t.throws(() => [...ndarray2fancy(zeros([]))], TypeError);
  t.end();
});

test('index objects mix with other terms, and may stand twice', (t) => {
  const y = ndarray2fancy(arange([3, 3]));
  const diagonal = idx([0, 1, 2]);
  y[`${diagonal}, ${diagonal}`] = -1;
  t.deepEqual(valuesOf(y[`${idx(new Uint8Array([0, 1, 0]))}, 1:`]), [
    [1, 2],
    [7, -1],
  ]);
  t.throws(() => y[diagonal], /used or freed/);
  t.throws(() => idx(1), TypeError);
  t.end();
});

test('bounds', (t) => {
  const [lax, strict] = [ndarray2fancy(arange([2, 2])), ndarray2fancy.factory({ strict: true })(arange([2, 2]))];
  t.deepEqual(
    [lax[2], lax['0, -3'], lax['1:9'].shape, strict['end::-1'].shape],
    [undefined, undefined, [1, 2], [2, 2]],
  );
  for (const action of [
    () => (lax[2] = 1),
    () => lax[idx([2])],
    () => strict[2],
    () => strict[0]['1:9'],
    () => (strict['1:9'] = 1),
  ]) {
    t.throws(action, RangeError);
  }
  t.throws(() => lax['0;1'], /Cannot read term 1/);
  t.throws(() => (ndarray2fancy(slice(lax, _, _))[0] = 1), /read-only/);
  t.end();
});

test('every function accepts a fancy ndarray', (t) => {
  const x = arange([2, 2]);
  const y = ndarray2fancy(ndarray2fancy(x));
  sliceAssign(y['::-1'], y, _, _);
  t.deepEqual(
    [copy(y), transpose(transpose(y)), reshape(y, [2, 2]), array(y), get(y, ':'), map(y, Number)].map(valuesOf),
    Array(6).fill([
      [2, 3],
      [0, 1],
    ]),
  );
  t.end();
});
