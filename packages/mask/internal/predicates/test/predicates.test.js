import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { accessorOver, forSeeds, onEachKernelSet, randomView, valuesOf } from 'ndkit-tools/testing';

const { array, equal, isin, less, where, zeros } = nd;
const flat = (x) => valuesOf(x).flat(Infinity);
const REAL = nd.dtypes('real');

test('large operands in any layout give what a plain loop gives', (t) => {
  forSeeds(t, 60, 'same elements', (random) => {
    const shape = random.pick([[20_011], [3, 17_000], [70, 90, 3], [300, 67]]);
    const dtype = random.pick(REAL);
    const x = randomView(random, dtype, shape, { broadcasts: true });
    const y = randomView(
      random,
      random.chance(0.7) ? dtype : random.pick(REAL),
      shape.slice(random.between(0, shape.length)),
    );
    const [xs, ys] = nd.broadcastArrays(x, y).map(flat);
    const smaller = xs.map((value, i) => value < ys[i]);
    onEachKernelSet(() => {
      const mask = less(x, y);
      deepStrictEqual(flat(mask), smaller);
      deepStrictEqual(
        flat(nd.greaterEqual(x, y)),
        xs.map((value, i) => value >= ys[i]),
      );
      deepStrictEqual(
        flat(nd.logicalOr(nd.isnan(x), mask)),
        xs.map((value, i) => Number.isNaN(value) || smaller[i]),
      );
      deepStrictEqual(
        flat(nd.isfinite(x)),
        xs.map((value) => Number.isFinite(Number(value))),
      );
      deepStrictEqual(nd.countNonzero(mask), smaller.filter(Boolean).length);
      if (y.dtype === dtype) {
        deepStrictEqual(
          flat(where(mask, x, y)),
          xs.map((value, i) => (smaller[i] ? value : ys[i])),
        );
      }
    });
  });
  t.end();
});

test('a scalar takes the precision of floats, and integers compare by exact value', (t) => {
  t.deepEqual(
    ['float16', 'float32', 'complex64'].map((dtype) => equal(array([0.1], { dtype }), 0.1).get(0)),
    [true, true, true],
  );
  t.equal(equal(new Float32Array([0.1]), [0.1]).get(0), false, 'a list is float64');
  t.ok(
    !isin(new Float32Array([0.1]), 0.1).get(0) &&
      equal(array([0.1], { dtype: 'complex64' }), { re: 0.1, im: 0 }).get(0),
  );
  t.ok(
    !isin(array([{ re: 0.1, im: 1 }], { dtype: 'complex64' }), { re: 0.1, im: 1 }).get(0) &&
      !isin(0.1, array([0.1], { dtype: 'float16' })),
  );
  t.deepEqual(valuesOf(less(new Uint8Array([255]), 300)), [true]);
  t.deepEqual(valuesOf(equal(BigInt64Array.of(2n ** 53n, 2n ** 53n + 1n), 2 ** 53)), [true, false]);
  t.deepEqual(valuesOf(less(BigUint64Array.of(2n ** 64n - 1n), 2n ** 64n)), [true]);
  t.deepEqual(valuesOf(isin([1, NaN], [NaN, 1n])), [true, false]);
  t.end();
});

test('generic, accessor and raw boolean operands', (t) => {
  t.deepEqual(
    [equal(['a', '1'], 'a'), equal(['a', '1'], 1), less(['a', 'c'], 'b'), isin(['a', '1', 1], ['a', 1n])].map(valuesOf),
    [
      [true, false],
      [false, false],
      [true, false],
      [true, false, true],
    ],
  );
  t.deepEqual(valuesOf(less(accessorOver([1, 3]), 2)), [true, false]);
  t.deepEqual(valuesOf(where([true, false], ['a', 'b'], 'c')), ['a', 'c']);
  const raw = nd.from({ data: Uint8Array.of(0, 2, 255), dtype: 'bool', shape: [3] });
  t.deepEqual(
    [valuesOf(equal(raw, true)), valuesOf(nd.logicalXor(raw, true)), nd.countNonzero(raw)],
    [[false, true, true], [true, false, false], 2],
  );
  t.end();
});

test('bad input is named', (t) => {
  t.throws(
    () => less(zeros([2, 3]), zeros([2])),
    /x of shape \[2, 3\] and y of shape \[2\]: they differ along axis -1/,
  );
  t.throws(() => less(zeros([1], { dtype: 'complex64' }), 0), /TypeError: Complex numbers have no order/);
  t.throws(() => less(['a'], 0), TypeError);
  t.throws(() => nd.isfinite(['a']), TypeError);
  t.throws(() => where([true], new Uint8Array(1), 300), /300 does not fit uint8/);
  t.throws(() => where([true], [true], [1]), /Cannot mix/);
  t.throws(() => where([true], true, 1), /Cannot mix/);
  t.throws(() => nd.any([1], { dim: 0 }), /TypeError: Unknown option 'dim'/);
  t.throws(() => nd.any([1], 0), TypeError);
  t.throws(() => nd.countNonzero([1], { dtype: 'uint8' }), TypeError);
  // The result is past any address space. A smaller one could be promised by a system that overcommits, as Wine does.
  const column = nd.broadcastArray(zeros([1]), [5e7, 1]);
  t.throws(() => less(column, nd.transpose(column)), /RangeError: .*too large/);
  t.end();
});
