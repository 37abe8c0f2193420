// Large inputs take other paths than the fixtures' small ones. Each is checked against the plainest way to do the work.
import { deepStrictEqual, throws } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { forSeeds, onEachKernelSet, positionsOf, product, randomGeometry } from 'ndkit-tools/testing';

const flat = (x) => (x.flags ? [...nd.copy(x, { dtype: 'float64', order: 'row-major' }).data] : [Number(x)]);
const numbers = (length, valueAt) => Array.from({ length }, (_, i) => valueAt(i));
const arrayOf = (values, dtype) => nd.copy(Float64Array.from(values), { dtype });

const SHAPES = [
  [130, 170],
  [7000, 3],
  [3, 90, 80],
  [5, 6, 30, 25],
];

/** A view, with its elements in row-major order. It is often the exact transpose of a contiguous array. */
function randomArray(random, shape, dtype, valueAt) {
  const reversed = shape.map((_, axis) => product(shape.slice(0, axis)));
  const { strides, offset, length } = random.chance(0.5)
    ? { strides: reversed, offset: 0, length: product(shape) }
    : randomGeometry(random, shape);
  const values = numbers(length, valueAt);
  const x = nd.ndarray(dtype, arrayOf(values, dtype).data, shape, strides, offset, 'row-major');
  return [x, positionsOf(x).map((position) => values[position])];
}

test('elementwise functions of transposed operands, into results of any order', (t) => {
  forSeeds(t, 24, 'equal results', (random) => {
    const shape = random.pick(SHAPES);
    const [[x, xs], [y, ys], [out]] = [0, 1, 2].map((i) =>
      randomArray(random, shape, i === 2 ? 'float64' : random.pick(['uint8', 'float32']), () => random.between(0, 99)),
    );
    deepStrictEqual(
      flat(nd.less(x, y)),
      xs.map((value, i) => +(value < ys[i])),
    );
    deepStrictEqual(
      flat(nd.add(x, y, { out })),
      xs.map((value, i) => value + ys[i]),
    );
    deepStrictEqual(
      flat(nd.rescale(x, 2, y, { order: 'column-major' })),
      xs.map((value, i) => 2 * value + ys[i]),
    );
    deepStrictEqual(
      flat(nd.maximum(x, 50, { out: x })),
      xs.map((value) => Math.max(value, 50)),
    );
  });
  t.end();
});

test('takeAlongAxis and putAlongAxis, along short axes and long ones', (t) => {
  forSeeds(t, 16, 'equal results', (random) => {
    const shape = random.pick(SHAPES);
    const axis = random.between(0, shape.length - 1);
    const [size, inner] = [shape[axis], product(shape.slice(axis + 1))];
    const [x, xs] = randomArray(random, shape, 'int32', (i) => i);
    const [indices, picks] = randomArray(random, shape, random.pick(['int32', 'int64']), () =>
      random.between(-size, size - 1),
    );
    const places = picks.map((pick, i) => i + (((pick + size) % size) - (Math.floor(i / inner) % size)) * inner);
    deepStrictEqual(
      flat(nd.takeAlongAxis(x, indices, { axis })),
      places.map((place) => xs[place]),
    );
    places.forEach((place) => (xs[place] = -1));
    deepStrictEqual(flat(nd.putAlongAxis(x, indices, -1, { axis })), xs);
  });
  for (const index of [5, -6]) {
    for (const at of [0, 1, 2]) {
      t.throws(() => nd.set(new Int8Array(5), 1, new Int32Array(3).with(at, index)), RangeError);
    }
  }
  t.end();
});

test('isin and searchsorted of many values', (t) => {
  forSeeds(t, 40, 'equal results', (random) => {
    const scale = random.pick([1, 1e-300, 2 ** 60]);
    const draw = () => (random.chance(0.1) ? random.pick([NaN, -0, Infinity]) : random.between(-300, 300) * scale);
    const [values, listed] = [
      numbers(500, draw),
      Float64Array.from(numbers(random.pick([1, 2, 37, 900]), draw)).sort(),
    ];
    deepStrictEqual(
      flat(nd.isin(values, listed)),
      values.map((value) => +listed.some((item) => item === value)),
    );
    const before = (value) => listed.filter((item) => item < value || (value !== value && item === item)).length;
    const upTo = (value) => listed.filter((item) => item <= value || value !== value).length;
    deepStrictEqual(flat(nd.searchsorted(listed, values)), values.map(before));
    deepStrictEqual(flat(nd.searchsorted(listed, values, { side: 'right' })), values.map(upTo));
  });
  t.deepEqual(flat(nd.isin(BigInt64Array.of(2n ** 53n + 1n, 2n ** 53n, 5n), [2 ** 53, 5])), [0, 1, 1]);
  t.deepEqual(flat(nd.isin(BigInt64Array.of(2n ** 53n + 1n, 5n), [2 ** 53 - 1, 5])), [0, 1]);
  t.end();
});

test('searchsorted in lists that are skewed, level, tiny in range or too wide to measure', (t) => {
  forSeeds(t, 60, 'equal results', (random) => {
    const draw = random.pick([
      () => random.between(-40, 40),
      () => 1.5 ** random.between(-60, 60),
      () => 7,
      () => 1 + random.between(0, 9) * Number.EPSILON,
      () => random.between(-3, 3) * Number.MIN_VALUE,
      () => (random.between(-9, 9) / 9) * Number.MAX_VALUE,
    ]);
    const listed = Float64Array.from(numbers(random.pick([1, 2, 30, 250]), draw)).sort();
    const values = [...numbers(300, draw), ...listed, NaN, Infinity, -Infinity, -0, 1e9, -1e9];
    const countOf = (passes) =>
      values.map((value) => listed.filter((item) => value !== value || passes(item, value)).length);
    deepStrictEqual(
      flat(nd.searchsorted(listed, values)),
      countOf((item, value) => item < value),
    );
    deepStrictEqual(
      flat(nd.searchsorted(listed, values, { side: 'right' })),
      countOf((item, value) => item <= value),
    );
  });
  t.end();
});

test('isin of integers, near the ends of their range too', (t) => {
  const RANGES = { int8: [-128, 127], uint16: [0, 65_535], int32: [-(2 ** 31), 2 ** 31 - 1], uint32: [0, 2 ** 32 - 1] };
  forSeeds(t, 80, 'equal results', (random) => {
    const dtype = random.pick(Object.keys(RANGES));
    const [least, most] = RANGES[dtype];
    const centres = [least, most, 0, -(2 ** 31), 2 ** 31 - 1];
    const near = (centre) => centre + random.between(-20, 20);
    const values = numbers(400, () => Math.min(Math.max(near(random.pick(centres)), least), most));
    const centre = random.pick(centres);
    const listed = [
      ...numbers(8, () => near(centre)).filter((value) => (value | 0) === value),
      ...random.pick([[], [], [0.5], [most]]),
    ];
    deepStrictEqual(
      flat(nd.isin(arrayOf(values, dtype), listed)),
      values.map((value) => +listed.includes(value)),
    );
  });
  t.end();
});

test('a long list of indices may count from the end, or be out of bounds, at any place', (t) => {
  forSeeds(t, 60, 'equal results', (random) => {
    const [size, width] = [random.pick([5, 3000]), random.between(1, 3)];
    const x = nd.get(nd.reshape(nd.arange(size * width), [size, width]), '::-1');
    const indices = Int32Array.from(numbers(random.pick([9, 2048, 5001]), () => random.between(0, size - 1)));
    const at = random.pick([0, indices.length - 1, random.between(0, indices.length - 1)]);
    indices[at] = -random.between(1, size);
    const rows = [...indices].map((index) => (index + size) % size);
    const written = flat(x);
    rows.forEach((row, i) => written.splice(row * width, width, ...numbers(width, (column) => i * width + column)));
    const values = nd.reshape(nd.arange(indices.length * width), [-1, width]);
    onEachKernelSet(() => {
      deepStrictEqual(
        flat(nd.get(x, indices)),
        rows.flatMap((row) => numbers(width, (column) => (size - 1 - row) * width + column)),
      );
      deepStrictEqual(flat(nd.set(nd.copy(x), values, indices)), written);
      for (const outside of [size, -size - 1]) {
        throws(
          () => nd.get(x, indices.with(at, outside)),
          new RegExp(`^RangeError: Index ${outside} is out of bounds`),
        );
      }
    });
  });
  t.end();
});

test('topk and argmax of rising, falling, level and random input', (t) => {
  forSeeds(t, 40, 'equal results', (random) => {
    const length = random.pick([300, 5000]);
    const values = numbers(
      length,
      random.pick([(i) => i >> 1, (i) => length - i, () => 7, () => random.between(0, 2000)]),
    );
    const x = arrayOf(values, random.pick(['int16', 'int64', 'float32', 'float64']));
    const order = [...values.keys()].sort((i, j) => values[j] - values[i]);
    const k = random.pick([1, 10, 200]);
    deepStrictEqual(flat(nd.topk(x, k).indices), order.slice(0, k));
    onEachKernelSet(() =>
      deepStrictEqual([nd.argmax(x), nd.argmin(x)], [order[0], values.indexOf(values[order.at(-1)])]),
    );
    const hole = random.between(0, length - 2);
    const holed = Float32Array.from(values).fill(NaN, hole, hole + 2);
    onEachKernelSet(() => deepStrictEqual([nd.argmax(holed), nd.argmin(holed)], [hole, hole]));
  });
  t.end();
});

test('any and all look past the first elements unless those decide', (t) => {
  const mask = nd.zeros([1000, 100], { dtype: 'bool' });
  const answers = () => [nd.any(mask), nd.all(nd.logicalNot(mask)), nd.countNonzero(nd.any(mask, { axis: 0 }))];
  t.deepEqual(answers(), [false, true, 0]);
  nd.set(mask, true, -1, -1);
  t.deepEqual(answers(), [true, false, 1]);
  nd.set(mask, true, 0, ':-1');
  t.deepEqual(answers(), [true, false, 100]);
  t.end();
});

test('long ranges, repeats by counts, and a sparse mask over many rows', (t) => {
  for (const [start, step, dtype] of [
    [-(2 ** 31), 200_000, 'int32'],
    [7, -3, 'float32'],
    [2 ** 50, 1, 'int64'],
  ]) {
    t.deepEqual(
      flat(nd.arange(start, start + 20_001 * step, step, { dtype })),
      numbers(20_001, (i) => start + i * step),
    );
  }
  t.deepEqual(flat(nd.repeat([1, 2, 3, 4, 5, 6], [0, 0, 2, 0, 1, 0])), [3, 3, 5]);
  const sparse = numbers(100, (i) => i === 3 || i === 99);
  t.deepEqual(
    flat(nd.get(nd.reshape(nd.arange(500), [5, 100]), '::-1', sparse)),
    [403, 499, 303, 399, 203, 299, 103, 199, 3, 99],
  );
  t.end();
});
