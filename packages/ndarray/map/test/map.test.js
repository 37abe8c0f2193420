import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { map } from '@ndkit/ndarray-map';
import { ind2sub, zeros, zeroTo } from 'ndkit';
import { ALL_DTYPES, arange, forSeeds, randomShape, randomView, valuesOf } from 'ndkit-tools/testing';

test('map visits in order, with subscripts', (t) => {
  const x = arange([2, 2], { order: 'column-major', dtype: 'uint8' });
  const subscripts = map(x, (_, at) => at, { dtype: 'generic' });
  t.deepEqual(
    [subscripts.order, subscripts.data],
    [
      'column-major',
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ],
    ],
  );
  const scaled = map(
    x,
    { dtype: 'float16' },
    function (value) {
      return value * this.by;
    },
    { by: 0.5 },
  );
  t.deepEqual(valuesOf(scaled), [
    [0, 1],
    [0.5, 1.5],
  ]);
  t.end();
});

test('map makes masks, and refuses results that do not fit', (t) => {
  const x = arange([3], { dtype: 'uint8' });
  t.deepEqual([map(x, (value) => value > 1), map(x, Boolean, { dtype: 'bool' })].map(valuesOf), [
    [false, false, true],
    [false, true, true],
  ]);
  t.deepEqual(
    [map(x, (value) => value + 1).dtype, map(zeros([0]), Boolean, { dtype: 'bool' }).dtype],
    ['uint8', 'bool'],
  );
  t.throws(() => map(x, (value) => value / 2), /0.5 does not fit uint8/);
  t.throws(() => map(x, (value) => value < 1 || value), /1 does not fit bool/);
  t.throws(() => map(x), TypeError);
  t.end();
});

test('map visits any layout in order, with subscripts of its own for each element', (t) => {
  forSeeds(t, 200, 'same as reading each element', (random) => {
    const x = randomView(random, random.pick(ALL_DTYPES), randomShape(random), { broadcasts: true });
    const seen = [];
    const y = map(x, (value, subscripts) => (seen.push(subscripts), value));
    deepStrictEqual(valuesOf(y), valuesOf(x));
    deepStrictEqual(
      seen,
      zeroTo(x.length).map((i) => (x.ndims > 0 ? ind2sub(x.shape, i, { order: x.order }) : [])),
    );
  });
  t.throws(() => map(zeros([9], { dtype: 'uint8' }), (_, [i]) => 32 * i), /256 does not fit uint8/);
  t.end();
});
