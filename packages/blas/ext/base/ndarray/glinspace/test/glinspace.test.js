import test from 'tape';
import { glinspace } from '@ndkit/blas-ext-base-ndarray-glinspace';
import { ndarray, scalar2ndarray, slice, zeros } from 'ndkit';
import { accessorOver, errorOf, valuesOf } from 'ndkit-tools/testing';

const fill = (x, ...parameters) => valuesOf(glinspace([x, ...parameters.map((value) => scalar2ndarray(value))]));
const spaced = (count, ...parameters) => fill(zeros([count]), ...parameters);

test('glinspace spaces values, with exact end points', (t) => {
  t.deepEqual(fill(zeros([4], { dtype: 'generic' }), 0, 3, true), [0, 1, 2, 3]);
  t.deepEqual(
    [spaced(4, 0, 1, false), spaced(3, 1, -1, true), spaced(2, 5, 5, true)],
    [
      [0, 0.25, 0.5, 0.75],
      [1, 0, -1],
      [5, 5],
    ],
  );
  t.deepEqual([spaced(1, 1, 10, true), spaced(1, 1, 10, false), spaced(0, 1, 10, true)], [[10], [1], []]);
  const values = spaced(50, -0, 0.3, true);
  t.deepEqual([values[0], values[49]], [-0, 0.3]);
  t.end();
});

test('glinspace neither overflows nor underflows', (t) => {
  const [most, least] = [Number.MAX_VALUE, Number.MIN_VALUE];
  t.deepEqual(spaced(3, -most, most, true), [-most, 0, most]);
  t.deepEqual(spaced(2, most, -most, false), [most, 0]);
  t.deepEqual(spaced(3, -Infinity, 0, true), [-Infinity, -Infinity, 0]);
  t.equal(spaced(9, 0, 2 * least, true)[4], least);
  t.end();
});

test('glinspace fills any strided vector', (t) => {
  const items = [9, 9, 9, 9, 9];
  fill(ndarray('generic', accessorOver(items), [3], [-2], 4, 'row-major'), 0, 1, true);
  t.deepEqual(items, [1, 9, 0.5, 9, 0]);
  t.deepEqual(fill(zeros([3], { dtype: 'int64' }), 0, 4, true), [0n, 2n, 4n]);
  t.deepEqual(
    [slice(zeros([2]), null), zeros([2, 2])].map((x) => errorOf(() => fill(x, 0, 1, true))),
    [Error, TypeError],
  );
  t.end();
});
