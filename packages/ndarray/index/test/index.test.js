import test from 'tape';
import { ndindex } from '@ndkit/ndarray-index';
import { array, get, set } from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

const ints = (values) => array(values, { dtype: 'int32' });

test('ndindex knows its type', (t) => {
  t.deepEqual(
    ['int64', 'generic', 'uint8'].map((dtype) => ndindex(array([1], { dtype })).type),
    ['int', 'int', 'mask'],
  );
  for (const args of [[array([1])], [[1]], [ints([1]), { kind: 'x' }]]) t.throws(() => ndindex(...args), TypeError);
  t.end();
});

test("linear indices count in the array's order, through its strides", (t) => {
  const view = get(arange([3, 4]), '::-1, 1:3');
  t.deepEqual(valuesOf(get(view, ndindex.linearIndex(ints([0, 3, -1])))), [9, 6, 2]);
  const byColumn = array(
    [
      [1, 2],
      [3, 4],
    ],
    { order: 'column-major' },
  );
  t.deepEqual(valuesOf(set(byColumn, 0, ndindex(ints([1]), { kind: 'linear' }))), [
    [1, 2],
    [0, 4],
  ]);
  t.throws(() => get(view, ndindex.linearIndex(ints([6]))), /Index 6 is out of bounds for an array with size 6/);
  t.end();
});

test('Cartesian indices are rows of subscripts', (t) => {
  const x = arange([2, 3, 2]);
  t.deepEqual(
    valuesOf(
      get(
        x,
        ndindex.cartesianIndex(
          ints([
            [1, 2],
            [0, -2],
          ]),
        ),
        1,
      ),
    ),
    [11, 3],
  );
  t.throws(() => get(x, ndindex.cartesianIndex(ints([[0, 0, 0, 0]]))), RangeError);
  t.end();
});
