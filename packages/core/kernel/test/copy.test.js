import { deepStrictEqual, ok } from 'node:assert';
import test from 'tape';
import { Slice, array, broadcastArray, copy, ndarray, slice, sliceAssign, transpose, zeroTo, zeros } from 'ndkit';
import {
  TYPED_DTYPES,
  accessorOver,
  arange,
  bytesOf,
  forSeeds,
  onEachKernelSet,
  positionsOf,
  randomBuffer,
  randomGeometry,
  randomShape,
  randomView,
} from 'ndkit-tools/testing';

const wholeOf = (x) => x.shape.map(() => null);
const sameBytes = (a, b) => ok(Buffer.from(a).equals(b), 'the bytes differ');

/** What a target's memory should hold after a copy, moving the source's bytes one element at a time. */
function referenceCopy(target, source) {
  const width = target.BYTES_PER_ELEMENT;
  const [before, after] = [bytesOf(source.data).slice(), bytesOf(target.data).slice()];
  const sources = positionsOf(source);
  positionsOf(target).forEach((to, i) =>
    after.set(before.subarray(sources[i] * width, (sources[i] + 1) * width), to * width),
  );
  return after;
}

test('copies and fills match a plain loop, bit for bit, on any layout', (t) => {
  onEachKernelSet((kernels) =>
    forSeeds(t, 1200, kernels, (random) => {
      const [dtype, shape] = [random.pick(TYPED_DTYPES), randomShape(random)];
      const target = randomView(random, dtype, shape, { broadcasts: random.chance(0.1) });
      const source = random.chance(0.1)
        ? broadcastArray(randomView(random, dtype, []), shape)
        : randomView(random, dtype, shape, { broadcasts: true });
      const expected = referenceCopy(target, source);
      sliceAssign(source, target, wholeOf(target));
      sameBytes(bytesOf(target.data), expected);
    }),
  );
  t.end();
});

test('transposes of every width, and of whole pixels, match a plain loop', (t) => {
  onEachKernelSet((kernels) =>
    forSeeds(t, 120, kernels, (random) => {
      const dtype = random.pick(['uint8', 'int16', 'float32', 'float64', 'int64', 'complex128']);
      const [rows, columns, channels] = [random.between(5, 140), random.between(5, 140), random.pick([1, 1, 2, 3, 4])];
      const image = array(randomBuffer(random, dtype, rows * columns * channels), { shape: [columns, rows, channels] });
      const source = slice(
        transpose(image, [1, 0, 2]),
        Slice(null, null, random.pick([1, -1])),
        Slice(null, null, random.pick([1, -1])),
        null,
      );
      sameBytes(bytesOf(copy(source).data), referenceCopy(zeros(source.shape, { dtype }), source));
    }),
  );
  t.end();
});

test('planes become the channels of pixels, and a row is filled to its end, at every width', (t) => {
  onEachKernelSet((kernels) =>
    forSeeds(t, 80, kernels, (random) => {
      const dtype = random.pick(['uint8', 'int16', 'float32', 'float64', 'int64', 'complex128']);
      const shape = [random.between(2, 4), random.between(120, 2500)];
      const planes = array(randomBuffer(random, dtype, shape[0] * shape[1]), { shape });
      const pixels = transpose(planes);
      sameBytes(bytesOf(copy(pixels).data), referenceCopy(zeros(pixels.shape, { dtype }), pixels));

      const rows = ndarray(dtype, planes.data, [shape[0], shape[1] - 2], [shape[1], 1], 1, 'row-major');
      const filler = broadcastArray(randomView(random, dtype, [shape[0], 1]), rows.shape);
      const expected = referenceCopy(rows, filler);
      sliceAssign(filler, rows, wholeOf(rows));
      sameBytes(bytesOf(planes.data), expected);
    }),
  );
  t.end();
});

test('overlapping views act as if the source were copied first, even through different typed arrays', (t) => {
  forSeeds(t, 1500, 'same as a copy', (random) => {
    const shape = Array.from({ length: random.between(1, 3) }, () => random.pick([1, 2, 3, 5]));
    if (random.chance(0.1)) shape.splice(0, 3, 300);
    const [from, to] = random.pick([
      [Uint8Array, Uint8Array],
      [Uint8Array, Int16Array],
      [Int16Array, Float64Array],
      [Int32Array, Int32Array],
    ]);
    const geometries = [randomGeometry(random, shape), randomGeometry(random, shape)];
    const { buffer } = randomBuffer(random, 'uint8', 8 * Math.max(...geometries.map(({ length }) => length)) + 16);
    const [source, target] = [from, to].map((Typed, i) => {
      const data = new Typed(buffer, random.pick([0, 8, 16]));
      return ndarray(array(data).dtype, data, shape, geometries[i].strides, geometries[i].offset, 'row-major');
    });
    const expected = target.data.slice();
    const values = positionsOf(source).map((position) => source.data[position]);
    positionsOf(target).forEach((position, i) => (expected[position] = values[i]));
    sliceAssign(source, target, wholeOf(target));
    sameBytes(bytesOf(target.data), bytesOf(expected));
  });
  t.end();
});

test('generic and accessor arrays copy and overlap like typed ones', (t) => {
  forSeeds(t, 200, 'same as a copy', (random) => {
    const shape = randomShape(random).slice(0, 2);
    const geometries = [randomGeometry(random, shape), randomGeometry(random, shape)];
    const items = zeroTo(Math.max(...geometries.map(({ length }) => length)));
    const [source, target] = geometries.map(({ strides, offset }) =>
      ndarray('generic', random.chance(0.3) ? accessorOver(items) : items, shape, strides, offset, 'row-major'),
    );
    const expected = items.slice();
    const values = positionsOf(source);
    positionsOf(target).forEach((position, i) => (expected[position] = values[i]));
    sliceAssign(source, target, wholeOf(target));
    deepStrictEqual(items, expected);
  });
  t.end();
});

test('in a target that overlaps itself, the last write in row-major order wins', (t) => {
  const data = new Float64Array(4);
  sliceAssign(arange([2, 3]), ndarray('float64', data, [2, 3], [-1, 1], 1, 'row-major'), null, null);
  t.deepEqual([...data], [3, 4, 5, 2]);
  t.end();
});

test('positions past 2^31 are not cut short', (t) => {
  const data = new Uint8Array(2 ** 31 + 4096);
  const far = ndarray('uint8', data, [2, 5], [2 ** 31, 3], 7, 'row-major');
  sliceAssign(arange([2, 5], { dtype: 'uint8' }), far, null, null);
  t.deepEqual([data[7 + 12], data[2 ** 31 + 7 + 12]], [4, 9]);
  t.deepEqual([...copy(transpose(far), { dtype: 'int16' }).data], [0, 5, 1, 6, 2, 7, 3, 8, 4, 9]);
  t.end();
});

test('a cast of floats to int32 wraps as a typed array does', (t) => {
  const sizes = [
    0.5,
    1.5,
    2 ** 23 + 1,
    2 ** 31 - 128,
    2 ** 31,
    2 ** 31 + 256,
    2 ** 32,
    3 * 2 ** 31,
    2 ** 54 + 2 ** 31,
    3e38,
    Infinity,
    NaN,
  ];
  const floats = Float32Array.from({ length: 2400 }, (_, i) => sizes[i % sizes.length] * (i % 24 < 12 ? 1 : -1));
  onEachKernelSet((kernels) => t.deepEqual(copy(floats, { dtype: 'int32' }).data, Int32Array.from(floats), kernels));
  t.end();
});
