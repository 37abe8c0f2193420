import { deepStrictEqual, ok, throws } from 'node:assert';
import test from 'tape';
import { array, broadcastArray, copy, get, ix, ndarray, reshape, set, transpose, zeroTo, zeros } from 'ndkit';
import {
  TYPED_DTYPES,
  accessorOver,
  bytesOf,
  forSeeds,
  onEachKernelSet,
  positionsOf,
  randomGeometry,
  randomShape,
  randomView,
} from 'ndkit-tools/testing';

/** A random index with one array, or two side by side, and the positions that it selects, by plain loops. */
function randomSelection(random, x) {
  const { shape, strides, offset } = x;
  const axis = random.between(0, shape.length - 1);
  const takes = axis + 1 < shape.length && random.chance(0.4) ? 2 : 1;
  const part = (start, end) =>
    positionsOf({ shape: shape.slice(start, end), strides: strides.slice(start, end), offset: 0 });
  const entries = (size, length) => Int32Array.from({ length }, () => random.between(-size, size - 1));
  const place = (index, at) => ((index + shape[at]) % shape[at]) * strides[at];
  let arrays;
  let places;
  if (random.chance(0.5)) {
    const density = random.pick([0, 0.1, 0.5, 1]);
    const own = shape.slice(axis, axis + takes);
    const mask = random.chance(0.5)
      ? zeros(own, { dtype: 'bool' })
      : randomView(random, 'bool', own, { broadcasts: true });
    const [bytes, positions] = [bytesOf(mask.data), positionsOf(mask)];
    for (let i = 0; i < bytes.length; i++) bytes[i] = random.chance(density) ? random.pick([1, 255]) : 0;
    arrays = [mask];
    places = part(axis, axis + takes).filter((_, i) => bytes[positions[i]]);
  } else if (takes === 1) {
    arrays = [entries(shape[axis], random.between(0, 20))];
    places = [...arrays[0]].map((index) => place(index, axis));
  } else {
    const [rows, columns] = [0, 1].map((i) =>
      entries(shape[axis + i], random.pick(shape.length === 2 ? [3, 70] : [1, 3])),
    );
    arrays = ix(rows, columns);
    places = [...rows].flatMap((row) => [...columns].map((column) => place(row, axis) + place(column, axis + 1)));
  }
  const inner = part(axis + takes);
  const positions = part(0, axis).flatMap((outer) =>
    places.flatMap((picked) => inner.map((last) => offset + outer + picked + last)),
  );
  return { terms: [...Array(axis).fill(null), ...arrays], positions };
}

test('gathers, scatters and masks match plain loops, bit for bit, on any layout', (t) => {
  onEachKernelSet((kernels) =>
    forSeeds(t, 700, kernels, (random) => {
      const dtype = random.pick(TYPED_DTYPES);
      const shape = random.chance(0.2) ? [random.pick([63, 64, 256, 257, 5000])] : randomShape(random).filter(Boolean);
      const x = randomView(random, dtype, shape.length > 0 ? shape : [7]);
      const { terms, positions } = randomSelection(random, x);
      const width = x.BYTES_PER_ELEMENT;
      const elementAt = (data, position) => bytesOf(data).subarray(position * width, (position + 1) * width);

      const result = get(x, ...terms);
      ok(Buffer.concat(positions.map((position) => elementAt(x.data, position))).equals(bytesOf(result.data)), 'read');

      const value = randomView(random, dtype, result.shape.slice(random.pick([0, 0, 1, 9])));
      const sources = positionsOf(broadcastArray(value, result.shape));
      const expected = Buffer.from(bytesOf(x.data));
      positions.forEach((position, i) => expected.set(elementAt(value.data, sources[i]), position * width));
      set(x, value, ...terms);
      ok(expected.equals(bytesOf(x.data)), 'write');
    }),
  );
  t.end();
});

test('a vector is gathered by any view of 32-bit or 64-bit indices', (t) => {
  forSeeds(t, 300, 'vectors', (random) => {
    const x = randomView(random, random.pick(TYPED_DTYPES), [random.pick([1, 5, 300])], { broadcasts: true });
    const indices = randomView(random, random.pick(['int32', 'int64']), [random.pick([1, 9, 256, 257])]);
    const picks = positionsOf(indices).map(() => random.between(-x.length, x.length - 1));
    picks.forEach((pick, i) => indices.set(i, pick));
    const [width, positions] = [x.BYTES_PER_ELEMENT, positionsOf(x)];
    const expected = picks.map((pick) =>
      bytesOf(x.data)
        .subarray(positions.at(pick) * width)
        .subarray(0, width),
    );
    ok(Buffer.concat(expected).equals(bytesOf(get(x, indices).data)));

    indices.set(indices.length - 1, random.pick([x.length, -x.length - 1]));
    throws(() => get(x, indices), /out of bounds for axis 0/);
  });
  t.end();
});

test('a mask that views its target is read before anything is written', (t) => {
  const x = array([true, false, false, true, true], { dtype: 'bool' });
  set(x, [true, true, false], get(x, '::-1'));
  t.deepEqual([...x.data], [true, true, false, true, false]);
  t.end();
});

test('accessor arrays gather and scatter, even if their accessors use ndkit', (t) => {
  forSeeds(t, 100, 'same as plain loops', (random) => {
    const shape = [random.between(1, 5), random.between(1, 5), random.between(1, 5)];
    const { strides, offset, length } = randomGeometry(random, shape);
    const items = zeroTo(length);
    const busy = { ...accessorOver(items), get: (index) => copy(transpose(zeros([2, 3]))) && items[index] };
    const x = ndarray('float64', busy, shape, strides, offset, 'row-major');
    const { terms, positions } = randomSelection(random, x);
    deepStrictEqual([...get(x, ...terms).data], positions);
    set(x, -1, ...terms);
    deepStrictEqual(
      items,
      zeroTo(length).map((position) => (positions.includes(position) ? -1 : position)),
    );
  });
  t.end();
});

test('working memory follows the index arrays, not what they select', (t) => {
  const x = zeros([2000, 2000], { dtype: 'uint8' });
  const all = Int32Array.from(zeroTo(2000));
  const before = process.memoryUsage().arrayBuffers;
  set(x, 1, ...ix(all, all));
  set(x, 2, all);
  t.ok(process.memoryUsage().arrayBuffers - before < 200_000);
  t.equal(x.get(1999, 1999), 2);
  t.end();
});

test('picks past 2^31 are not cut short', (t) => {
  const x = array(new Uint8Array(2 ** 31 + 4096), { shape: [2, 2 ** 30 + 2048] });
  set(x, [7, 8], [1, 1], [-1, -2]);
  t.deepEqual([...get(reshape(x, [-1]), [2 ** 31 + 4095, -2, 0]).data], [7, 8, 0]);
  t.deepEqual([...get(x, [1], '-2:').data], [8, 7]);
  t.deepEqual([...get(broadcastArray(array([5]), [2 ** 32]), new Int32Array([7, -1])).data], [5, 5]);
  t.end();
});

test('an index that counts from the end, or is out of bounds, is noticed at every place of a long list', (t) => {
  const size = 5000;
  const inside = Int32Array.from({ length: size }, (_, i) => (7 * i) % (size - 1));
  const places = [...zeroTo(17), ...zeroTo(17).map((i) => size - 1 - i)];
  for (const place of places) {
    const x = array(Float64Array.from(zeroTo(size)));
    deepStrictEqual([...get(x, inside.with(place, -1)).data], [...inside.with(place, size - 1)]);
    for (const outside of [size, -size - 1, 2 ** 31 - 1, -(2 ** 31)]) {
      throws(() => get(x, inside.with(place, outside)), RangeError);
      throws(() => set(x, -1, inside.with(place, outside)), RangeError);
    }
    deepStrictEqual([...x.data], zeroTo(size));
    set(x, -1, inside.with(place, -1));
    const written = new Set(inside.with(place, size - 1));
    deepStrictEqual(
      [...x.data],
      zeroTo(size).map((i) => (written.has(i) ? -1 : i)),
    );
  }
  t.pass(`at ${places.length} places`);
  t.end();
});
