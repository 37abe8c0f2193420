import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { copy } from '@ndkit/ndarray-copy';
import { Complex128Array, Slice, array, slice } from 'ndkit';
import { arange, forSeeds, onEachKernelSet, positionsOf, randomShape, randomView, valuesOf } from 'ndkit-tools/testing';

test('copy is contiguous, writable and its own', (t) => {
  const x = arange([2, 3]);
  const result = copy(slice(x, null, Slice(null, null, -2)), { order: 'column-major' });
  t.deepEqual([[...result.data], result.strides, result.flags.READONLY], [[2, 5, 0, 3], [1, 2], false]);
  t.deepEqual(valuesOf(copy(array(new Complex128Array([1, 2])), { dtype: 'generic' })).map(String), ['1 + 2i']);
  t.deepEqual(valuesOf(copy(array([2n ** 60n + 1n, '3'], { dtype: 'generic' }), { dtype: 'int8' })), [1, 3]);
  t.deepEqual(valuesOf(copy(array([-1.5, NaN, 2 ** 64 + 4096], { dtype: 'float64' }), { dtype: 'int64' })), [
    -1n,
    0n,
    4096n,
  ]);
  t.end();
});

test('copy casts as typed arrays do, on any layout', (t) => {
  const numeric = ['int8', 'uint8', 'uint8c', 'int16', 'uint16', 'int32', 'uint32', 'float32', 'float64'];
  onEachKernelSet((kernels) =>
    forSeeds(t, 400, kernels, (random) => {
      const x = randomView(random, random.pick(numeric), randomShape(random), { broadcasts: true });
      const { data } = copy(x, { dtype: random.pick(numeric), order: 'row-major' });
      deepStrictEqual([...data], [...data.constructor.from(positionsOf(x), (position) => x.data[position])]);
    }),
  );
  t.end();
});
