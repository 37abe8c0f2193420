import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { copy } from '@ndkit/ndarray-copy';
import { BooleanArray, Complex128Array, Slice, array, ndarray, slice, tile } from 'ndkit';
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

test('a long generic result is a plain array of its own, whatever kind of array its source is', (t) => {
  class Listed extends Array {}
  const length = 3000;
  for (const valueAt of [(i) => i, (i) => i + 0.5, (i) => `item ${i}`]) {
    const values = Array.from({ length }, (_, i) => valueAt(i));
    for (const data of [values, Object.freeze([...values]), Listed.from(values), new Proxy(values, {})]) {
      const x = ndarray('generic', data, [length], [-1], length - 1, 'row-major');
      // Strict equality compares prototypes and holes too.
      deepStrictEqual(copy(x).data, values.toReversed());
      deepStrictEqual(tile(x, 2).data, [...values, ...values].reverse());
      t.notEqual(copy(x).data, data);
    }
  }
  t.end();
});

test('a mask becomes bytes of 0 and 1, whatever bytes it holds', (t) => {
  const bytes = Uint8Array.from({ length: 5000 }, (_, i) => (i % 3) * 127);
  const mask = array(new BooleanArray(bytes.buffer), { shape: [50, 100] });
  const expected = Array.from(bytes, (_, i) => (i % 3 === 0 ? 0 : 1));
  for (const dtype of ['uint8', 'int8', 'uint8c']) {
    t.deepEqual([...copy(mask, { dtype }).data], expected);
    t.deepEqual(
      [...copy(slice(mask, Slice(null, null, -1), Slice(null, null, -1)), { dtype }).data],
      expected.toReversed(),
    );
  }
  t.end();
});
