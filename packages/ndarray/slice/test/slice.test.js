import test from 'tape';
import { slice } from '@ndkit/ndarray-slice';
import { MultiSlice, Slice, array, broadcastArray, ndarray, scalar2ndarray, zeroTo, zeros } from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

const [S, E, _] = [Slice, MultiSlice, null];
const pairs = ndarray('generic', [1, 2, 3, 4, 5, 6], [3, 2], [2, 1], 0, 'row-major');

test('slice, in each calling style', (t) => {
  t.deepEqual(valuesOf(slice(pairs, E(S(_, _, -2), S(_, _, -1)))), [
    [6, 5],
    [2, 1],
  ]);
  const terms = [S(1, _, 1), S(_, _, 1)];
  for (const args of [[E(...terms)], [terms], terms, [...terms, { strict: true }], [terms, {}]]) {
    t.deepEqual(valuesOf(slice(pairs, ...args)), [
      [3, 4],
      [5, 6],
    ]);
  }
  t.end();
});

test('slice gives read-only views of the same buffer', (t) => {
  const cube = arange([3, 3, 3]);
  const back = S(_, _, -1);
  t.deepEqual(valuesOf(slice(cube, E(2, _, undefined))), [
    [18, 19, 20],
    [21, 22, 23],
    [24, 25, 26],
  ]);
  t.deepEqual(valuesOf(slice(cube, _, 1, _)), [
    [3, 4, 5],
    [12, 13, 14],
    [21, 22, 23],
  ]);
  t.deepEqual(valuesOf(slice(cube, [_, _, 1])), [
    [1, 4, 7],
    [10, 13, 16],
    [19, 22, 25],
  ]);
  t.deepEqual(valuesOf(slice(cube, back, back, back)).flat(2), zeroTo(27).reverse());
  t.equal(slice(cube, 0, 0, _).data, cube.data);
  t.throws(() => slice(cube, 0, 0, _).set(0, 1), /read-only/);
  t.end();
});

test('slice: cases that other libraries get wrong', (t) => {
  t.deepEqual(valuesOf(slice(array([1, 2, 3, 4, 5, 6]), S(1, _, 2))), [2, 4, 6]);
  t.deepEqual(valuesOf(slice(arange([14]), S(_, _, -3))), [13, 10, 7, 4, 1]);
  t.deepEqual(slice(arange([4]), S(2, 10, -1), { strict: false }).shape, [0]);
  t.deepEqual(
    [slice(zeros([2, 4]), S(0, 1), S(3, 2)).shape, slice(zeros([0, 3]), _, S(1, _)).shape],
    [
      [1, 0],
      [0, 2],
    ],
  );
  t.deepEqual(
    valuesOf(
      slice(
        array([
          [1, 0],
          [0, 1],
        ]),
        S(0, 1),
        S(0, 1),
      ),
    ),
    [[1]],
  );
  t.deepEqual(slice(broadcastArray(zeros([]), [3]), S(_, _, -1)).strides, [0], 'not -0');
  t.end();
});

test('slice at ranks 0 and 64', (t) => {
  for (const args of [[], [[]], [E()], [{}]]) t.equal(slice(scalar2ndarray(3), ...args).get(), 3);
  t.deepEqual(valuesOf(slice(arange([2, ...Array(62).fill(1), 3]), 1, ...Array(62).fill(0), _)), [3, 4, 5]);
  t.end();
});

test('slice out of bounds', (t) => {
  const lax = (...terms) => slice(pairs, ...terms, { strict: false });
  t.throws(() => slice(pairs, 0, 7), /^RangeError: Index 7 is out of bounds for axis 1 with size 2\.$/);
  t.throws(() => slice(pairs, S(1, 4), _), /RangeError: Slice 1:4 is out of bounds for axis 0 with size 3/);
  t.throws(() => slice(pairs, 0), RangeError);
  t.throws(() => slice([1], 0), TypeError);
  t.deepEqual(
    [lax(S(1, _, 1), S(10, 20, 1)), lax(S(1, 10), _), lax(10, _), lax(S(-9, _, -1), _)].map((x) => x.shape),
    [[2, 0], [0, 0], [0], [0, 0]],
  );
  t.equal(lax(10, 0).get(), undefined);
  t.end();
});
