import test from 'tape';
import { nditerSelectDimension } from '@ndkit/ndarray-iter-select-dimension';
import { array, zeros } from 'ndkit';
import { errorOf, valuesOf } from 'ndkit-tools/testing';

test('nditerSelectDimension', (t) => {
  const x = array([
    [
      [1, 2],
      [3, 4],
    ],
    [
      [5, 6],
      [7, 8],
    ],
  ]);
  t.deepEqual([...nditerSelectDimension(x, 0)].map(valuesOf), valuesOf(x));
  t.deepEqual(
    [...nditerSelectDimension(x, 0, { keepdim: true })].map(valuesOf),
    valuesOf(x).map((matrix) => [matrix]),
  );
  t.deepEqual(valuesOf(nditerSelectDimension(x, 0, { readonly: false }).next().value.set(0, 0, 10)), [
    [10, 2],
    [3, 4],
  ]);
  t.deepEqual(
    [
      [x, 3],
      [zeros([]), 0],
      [x, 0, { keepdim: 1 }],
    ].map((args) => errorOf(() => nditerSelectDimension(...args))),
    [RangeError, RangeError, TypeError],
  );
  t.end();
});
