import test from 'tape';
import { get } from '@ndkit/ndarray-get';
import { array, scalar2ndarray, set, slice } from 'ndkit';
import { arange, detach, valuesOf } from 'ndkit-tools/testing';

test('get: cases that other libraries get wrong', (t) => {
  const [square, row] = [
    array([
      [1, 2],
      [3, 4],
    ]),
    array([4, 5, 6]),
  ];
  t.deepEqual(valuesOf(get(set(scalar2ndarray(0), 42), 'None')), [42]);
  t.deepEqual(valuesOf(get(arange([2, 3]), '..., :-1')), [
    [0, 1],
    [3, 4],
  ]);
  t.deepEqual([get(arange([4]), '2:10:-1').shape, get(square, []).shape], [[0], [0, 2]]);
  t.deepEqual(valuesOf(get(square, [-1])), [[3, 4]]);
  t.throws(() => get(square, [2]), /^RangeError: Index 2 is out of bounds for axis 0 with size 2\.$/);
  t.deepEqual(
    [
      [true, false, true],
      [1, 0, 1],
    ].map((index) => valuesOf(get(row, index))),
    [
      [4, 6],
      [5, 4, 5],
    ],
  );
  t.throws(() => get(row, [true, false]), /mask of shape \[2\] does not match the shape \[3\]/);
  t.deepEqual(valuesOf(get(arange([4, 3, 2]), '1, :, [0, 1]')), [
    [6, 8, 10],
    [7, 9, 11],
  ]);
  t.deepEqual(valuesOf(get(row, get(arange([3], { dtype: 'int32' }), '::-2'))), [6, 4]);
  t.end();
});

test('get gives views that are writable if the array is, and copies that always are', (t) => {
  const frozen = slice(arange([3]), null);
  t.deepEqual(
    [get(arange([3]), ':'), get(frozen, ':'), get(frozen, [0])].map((x) => x.flags.READONLY),
    [false, true, false],
  );
  t.end();
});

test('a huge index does not wrap into bounds', (t) => {
  for (const index of [
    [2 ** 32],
    new Uint32Array([2 ** 32 - 1]),
    new BigUint64Array([2n ** 64n - 1n]),
    new Int32Array([-(2 ** 31)]),
  ]) {
    t.throws(() => get(arange([3]), index), RangeError);
  }
  t.end();
});

test('get on a detached buffer is an error', (t) => {
  const x = arange([3]);
  detach(x.data);
  for (const term of [0, [0]]) t.throws(() => get(x, term), /detached/);
  t.end();
});
