import test from 'tape';
import { sliceAssign } from '@ndkit/ndarray-slice-assign';
import { MultiSlice, Slice, scalar2ndarray, slice, zeroTo, zeros } from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

const [S, E, _] = [Slice, MultiSlice, null];

test('sliceAssign, in each calling style', (t) => {
  const terms = [0, S(1, _, 1)];
  for (const args of [[E(...terms)], [terms], terms, [...terms, { strict: true }]]) {
    const y = zeros([2, 3]);
    t.equal(sliceAssign(scalar2ndarray(10), y, ...args), y);
    t.deepEqual(valuesOf(y), [
      [0, 10, 10],
      [0, 0, 0],
    ]);
  }
  t.equal(sliceAssign(scalar2ndarray(1), zeros([])).get(), 1);
  t.end();
});

test('sliceAssign writes planes, rows and columns', (t) => {
  const y = zeros([3, 3, 3]);
  const steps = [E(0, _, _), E(1, _, _), E(2, _, _), E(_, 1, _), E(_, _, 1)];
  steps.forEach((terms, i) => sliceAssign(scalar2ndarray(100 * (i + 1)), y, terms));
  t.deepEqual(
    valuesOf(y),
    [100, 200, 300].map((v) => [
      [v, 500, v],
      [400, 500, 400],
      [v, 500, v],
    ]),
  );
  t.end();
});

test('sliceAssign out of bounds writes nothing', (t) => {
  const y = zeros([3, 2]);
  for (const terms of [
    [S(1, _, 1), S(10, 20, 1)],
    [S(1, 10), _],
    [10, _],
    [10, 0],
  ]) {
    t.throws(() => sliceAssign(scalar2ndarray(10), y, terms), RangeError);
    t.equal(sliceAssign(scalar2ndarray(10), y, terms, { strict: false }), y);
  }
  t.deepEqual([...y.data], [0, 0, 0, 0, 0, 0]);
  t.end();
});

test("sliceAssign gives NumPy's result on overlap", (t) => {
  const [shifted, reversed, long] = [arange([5]), arange([5]), arange([300])];
  t.deepEqual(valuesOf(sliceAssign(slice(shifted, S(-1)), shifted, S(1, _))), [0, 0, 1, 2, 3]);
  t.deepEqual(valuesOf(sliceAssign(slice(reversed, S(_, _, -1)), reversed, _)), [4, 3, 2, 1, 0]);
  t.deepEqual(valuesOf(sliceAssign(slice(long, S(-1)), long, S(1, _))), [0, ...zeroTo(299)]);
  t.end();
});

test('sliceAssign casts at rank 64', (t) => {
  const shape = [2, ...Array(62).fill(1), 2];
  const y = sliceAssign(
    arange(shape, { dtype: 'uint8' }),
    zeros(shape, { dtype: 'complex64' }),
    shape.map(() => S(_, _, -1)),
  );
  t.equal(String(y.data), '3 + 0i,2 + 0i,1 + 0i,0 + 0i');
  t.end();
});
