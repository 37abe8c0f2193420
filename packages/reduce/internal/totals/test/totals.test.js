import { deepStrictEqual, ok } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import {
  createRandom,
  forSeeds,
  largestAllocation,
  onEachKernelSet,
  positionsOf,
  product,
  randomGeometry,
  valuesOf,
} from 'ndkit-tools/testing';

const { cumsum, get, mean, reshape, std, sum, vecdot } = nd;

test('a sum of 10^7 float32 values is the exact one, rounded once', (t) => {
  // Multiples of 2^-24 below 1, so that a double adds them exactly.
  const random = createRandom(1);
  const x = new Float32Array(1e7);
  let exact = 0;
  for (let i = 0; i < x.length; i++) exact += x[i] = random.between(0, 2 ** 24 - 1) / 2 ** 24;
  const tenths = new Float32Array(1e7).fill(0.1);
  onEachKernelSet((kernels) => {
    t.equal(sum(x), Math.fround(exact), kernels);
    t.equal(sum(x, { dtype: 'float64' }), exact);
    t.equal(mean(x), Math.fround(exact / 1e7));
    t.equal(get(cumsum(x), -1), Math.fround(exact));
    t.equal(sum(tenths), Math.fround(1e7 * tenths[0]));
    t.deepEqual([...new Set(sum(reshape(tenths, [-1, 20]), { axis: 0 }).data)], [Math.fround(5e5 * tenths[0])]);
  });
  t.end();
});

test('sums of doubles stay within a few roundings in any layout, where a plain loop drifts by 10^5', (t) => {
  const tenths = new Float64Array(2 ** 22).fill(0.1);
  const roundings = (total, count) => Math.abs(total / (0.1 * count) - 1) / Number.EPSILON;
  const grid = reshape(tenths, [2 ** 11, 2 ** 11]);
  onEachKernelSet((kernels) => {
    for (const x of [grid, nd.transpose(grid), get(grid, '::2, ::-2'), get(reshape(tenths, [-1, 64]), ':, :32')]) {
      t.ok(roundings(sum(x), x.length) <= 4, `${kernels}: ${roundings(sum(x), x.length)}`);
    }
  });
  t.end();
});

test('sums survive cancellation, and std large values that lie close together', (t) => {
  const swings = Float32Array.from({ length: 3000 }, (_, i) => [1e8, 1, -1e8][i % 3]);
  const near = Float64Array.from({ length: 3000 }, (_, i) => 1e9 + (i % 2));
  onEachKernelSet(() => {
    t.deepEqual(
      [sum(swings), vecdot(swings, new Float32Array(3000).fill(2)), get(cumsum(swings), -1)],
      [1000, 2000, 1000],
    );
    t.deepEqual([...new Set(sum(reshape(swings, [-1, 100]), { axis: 0 }).data)], [10]);
    t.deepEqual([std(near), std(Int32Array.from(near)), std(BigInt64Array.from(near, BigInt))], [0.5, 0.5, 0.5]);
  });
  t.end();
});

test('a total of integers is exact, or is refused with the way out', (t) => {
  const [most, least] = [2n ** 63n - 1n, -(2n ** 63n)];
  const longs = (...values) => BigInt64Array.from(values);
  const tooLarge = /RangeError: The total -?\d+ does not fit .*dtype/;
  t.equal(sum(longs(most, most, least, least, 5n)), 3n);
  t.equal(sum(longs(most - 1n, 1n)), most);
  t.equal(sum(BigUint64Array.of(2n ** 64n - 2n, 1n)), 2n ** 64n - 1n);
  t.throws(() => sum(longs(most, 1n)), tooLarge);
  t.throws(() => sum(longs(least, -1n)), tooLarge);
  t.throws(() => sum(BigUint64Array.of(2n ** 63n, 2n ** 63n)), tooLarge);
  t.equal(sum(longs(most, 1n), { dtype: 'float64' }), 2 ** 63);
  t.throws(() => cumsum(longs(most, 1n, -1n)), tooLarge);
  t.deepEqual(valuesOf(cumsum(longs(most, least, least + 1n))), [most, -1n, least]);
  t.throws(() => sum(Int8Array.of(-1), { dtype: 'uint64' }), tooLarge);

  const many = nd.broadcastArray(Uint32Array.of(2 ** 32 - 1), [2 ** 21 + 1]);
  t.throws(() => sum(many), /does not fit float64. Pass \{ dtype: 'int64' \}/);
  t.equal(sum(many, { dtype: 'int64' }), (2n ** 32n - 1n) * (2n ** 21n + 1n));
  t.equal(sum(get(many, '1:')), (2 ** 32 - 1) * 2 ** 21);

  const wide = Int32Array.of(2 ** 31 - 1, 2 ** 31 - 1, 3);
  t.throws(() => vecdot(wide, wide), tooLarge);
  t.equal(vecdot(wide, wide, { dtype: 'int64' }), 2n * (2n ** 31n - 1n) ** 2n + 9n);
  t.equal(vecdot(wide, Int32Array.of(2 ** 31 - 1, 1 - 2 ** 31, 1)), 3);
  t.equal(vecdot(longs(most, most, 2n), longs(most, -most, 3n)), 6n);
  t.throws(() => vecdot(longs(2n ** 62n), longs(2n ** 62n)), tooLarge);
  t.equal(sum([1.9, 1.9], { dtype: 'int32' }), 2, 'floats are cut first, as in NumPy');
  t.end();
});

test('reductions of no elements give what NumPy does', (t) => {
  const empty = nd.zeros([0, 3]);
  t.deepEqual([sum(empty), mean(empty), std(empty), vecdot([], []), sum(new BigInt64Array(0))], [0, NaN, NaN, 0, 0n]);
  t.deepEqual(nd.max(empty, { axis: 1 }).shape, [0]);
  t.throws(() => nd.max(empty, { axis: 0 }), /RangeError: Cannot take the max of no elements: x has shape \[0, 3\]/);
  t.deepEqual([nd.min([NaN], { skipNaN: true }), sum([NaN], { skipNaN: true })], [NaN, 0]);
  t.deepEqual([nd.min([0, -0, 0]), nd.max([-0, 0, -0])], [-0, 0]);
  t.end();
});

test('bad options are refused', (t) => {
  t.throws(() => sum([1], 0), /TypeError: Expected options to be an object/);
  t.throws(() => std([1], { ddof: 1 }), /TypeError: Unknown option 'ddof'/);
  t.throws(() => std([1], { correction: '1' }), /TypeError: Expected correction/);
  for (const reduce of [sum, mean, std, nd.min]) {
    t.throws(() => reduce([1], { skipNaN: 1 }), /TypeError: Expected skipNaN/);
  }
  t.throws(() => sum([[1]], { axis: [0, -2] }), /RangeError: Expected axis to name each axis once/);
  t.throws(() => vecdot([1, 2], [1]), /Error: The vectors of x have 2 elements along axis -1, but those of y have 1/);
  t.end();
});

test('a reduction copies nothing first, whatever its view or dtype', (t) => {
  for (const dtype of ['float32', 'float16', 'uint8', 'int64', 'bool']) {
    const x = nd.zeros([400, 400], { dtype });
    const windows = nd.slidingWindow(x, [3, 3]);
    const resultBytes = 398 * 398 * 8;
    for (const reduce of [sum, mean, std, nd.max]) {
      t.ok(largestAllocation(() => reduce(windows, { axis: [2, 3] })) <= resultBytes);
      t.ok(largestAllocation(() => reduce(windows)) <= 2 ** 17);
    }
    t.ok(largestAllocation(() => vecdot(get(x, ':50, None'), x)) <= 50 * 400 * 8, dtype);
  }
  t.ok(largestAllocation(() => sum(nd.broadcastArray(new Float32Array(1), [1e6]), { dtype: 'int32' })) <= 2 ** 17);
  t.end();
});

test('large views of any layout reduce as the plainest loop does', (t) => {
  const sizes = [1, 2, 3, 5, 16, 17, 70, 300, 1100, 5000, 17_000, 40_000];
  const dtypes = [
    'int8',
    'uint8',
    'uint8c',
    'int16',
    'uint16',
    'int32',
    'uint32',
    'int64',
    'float16',
    'float32',
    'float64',
  ];
  forSeeds(t, 70, 'equal results', (random) => {
    const shape = Array.from({ length: random.between(1, 4) }, () => random.pick(sizes));
    while (product(shape) > 90_000) shape.splice(random.between(0, shape.length - 1), 1);
    const createView = (dtype, broadcasts) => {
      const { strides, offset, length } = randomGeometry(random, shape, { broadcasts });
      const values = new Float64Array(length).map(() => random.between(dtype[0] === 'u' ? 0 : -50, 100));
      const x = nd.ndarray(dtype, nd.copy(values, { dtype }).data, shape, strides, offset, 'row-major');
      return [x, positionsOf(x).map((position) => values[position])];
    };
    const [x, xs] = createView(random.pick(dtypes), random.chance(0.3));
    const [y, ys] = createView(random.pick([x.dtype, 'float32']), true);
    const axis = random.between(0, shape.length - 1);
    const axes = random.shuffle([...shape.keys()].filter((other) => other === axis || random.chance(0.3)));

    /** Each element's place in a result that lacks some axes. */
    const placesWithout = (left) => {
      const kept = shape.map((size, i) => (left.includes(i) ? 1 : size));
      return positionsOf({
        shape,
        strides: kept.map((size, i) => (size > 1 ? product(kept.slice(i + 1)) : 0)),
        offset: 0,
      });
    };
    const foldBy = (left, take) =>
      placesWithout(left).reduce((totals, place, i) => ((totals[place] = take(totals[place], i)), totals), []);
    const sums = foldBy(axes, (total = 0, i) => total + xs[i]);
    const greatest = foldBy(axes, (best = -Infinity, i) => Math.max(best, xs[i]));
    const squares = foldBy(axes, (total = 0, i) => total + xs[i] ** 2);
    const dots = foldBy([axis], (total = 0, i) => total + xs[i] * ys[i]);
    const running = [];
    foldBy([axis], (total = 0, i) => (running[i] = total + xs[i]));
    const count = xs.length / sums.length;

    const flat = (result) => (result.flags ? [...nd.copy(result, { dtype: 'float64' }).data] : [Number(result)]);
    const wide = (dtype) => (dtype.startsWith('float') ? { dtype: 'float64' } : {});
    onEachKernelSet(() => {
      deepStrictEqual(flat(sum(x, { axis: axes, ...wide(x.dtype) })), sums);
      deepStrictEqual(flat(nd.max(x, { axis: axes, skipNaN: true })), greatest);
      deepStrictEqual(flat(vecdot(x, y, { axis, ...wide(y.dtype) })), dots);
      deepStrictEqual(flat(cumsum(x, { axis, ...wide(x.dtype) })), running);
      flat(std(x, { axis: axes })).forEach((found, i) => {
        const expected = Math.sqrt(count * squares[i] - sums[i] ** 2) / count;
        ok(Math.abs(found - expected) <= expected * ({ float16: 1e-3, float32: 1e-7 }[x.dtype] ?? 1e-10));
      });
    });
  });
  t.end();
});

test('a transposed result of several pieces has each total in its place', (t) => {
  const [rows, columns] = [300, 500];
  const planes = nd.reshape(nd.copy(nd.arange(2 * columns * rows), { dtype: 'float32' }), [2, columns, rows]);
  const x = nd.transpose(planes, [2, 1, 0]);
  const firsts = Float32Array.from(
    { length: rows * columns },
    (_, i) => (i % columns) * rows + Math.floor(i / columns),
  );
  const lasts = firsts.map((value) => value + rows * columns);
  onEachKernelSet(() => {
    deepStrictEqual(nd.max(x, { axis: 2 }).data, lasts);
    deepStrictEqual(
      nd.min(nd.flip(x, { axis: 0 }), { axis: 2, keepdims: true }).data.subarray(-columns),
      firsts.subarray(0, columns),
    );
    deepStrictEqual(
      nd.sum(x, { axis: 2 }).data,
      firsts.map((value, i) => value + lasts[i]),
    );
  });
  t.pass('max, min and sum');
  t.end();
});

test("extremes hold between a dtype's own ends, whose difference it cannot hold", (t) => {
  const ends = {
    int8: [-128, 127],
    uint8: [0, 255],
    int16: [-32768, 32767],
    uint16: [0, 65535],
    int32: [-(2 ** 31), 2 ** 31 - 1],
    uint32: [0, 2 ** 32 - 1],
    float16: [-0.5, 0.25],
    generic: [-0.5, 0.25],
  };
  for (const [dtype, [low, high]] of Object.entries(ends)) {
    const x = nd.array(
      [
        [low, high, low, high],
        [high, low, low, high],
      ],
      { dtype },
    );
    t.deepEqual(nd.ndarray2array(nd.min(x, { axis: 0 })), [low, low, low, high], `min of ${dtype}`);
    t.deepEqual(nd.ndarray2array(nd.max(x, { axis: 0 })), [high, high, low, high], `max of ${dtype}`);
  }
  t.end();
});
