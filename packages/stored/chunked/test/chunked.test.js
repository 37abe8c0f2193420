import { join } from 'node:path';
import h5wasm from 'h5wasm/node';
import test from 'tape';
import { array, chunked, copy, get, read, set, Slice, write, zeros } from 'ndkit';
import {
  ALL_DTYPES,
  arange,
  expectLikeMemory,
  forSeedsInTurn,
  randomView,
  rejectionOf,
  scratchFolder,
  valuesOf,
} from 'ndkit-tools/testing';

const boxOf = (coordinates, chunkShape) =>
  coordinates.map((at, axis) => new Slice(at * chunkShape[axis], (at + 1) * chunkShape[axis]));

test('read is get, and write is set, for random indices over random chunks', async (t) => {
  await forSeedsInTurn(t, 250, 'same results and errors', async (random) => {
    const shape = Array.from({ length: random.between(0, 4) }, () =>
      random.pick([1, 2, 3, 5, 7, 7, random.chance(0.1) ? 0 : 4]),
    );
    const chunkShape = shape.map(() => random.between(1, 8));
    const backing = randomView(random, random.pick(ALL_DTYPES), shape);
    const isFlat = random.chance(0.5);
    const stored = chunked({
      shape,
      dtype: backing.dtype,
      chunkShape,
      async readChunk(coordinates) {
        const view = get(backing, ...boxOf(coordinates, chunkShape), '...');
        return isFlat ? copy(view, { order: 'row-major' }).data : view;
      },
      writeChunk: (coordinates, chunk) => set(backing, chunk, ...boxOf(coordinates, chunkShape), '...'),
    });
    await expectLikeMemory(random, stored, copy(backing));
  });
});

test('an HDF5 dataset, through h5wasm', async (t) => {
  await h5wasm.ready;
  const file = new h5wasm.File(join(scratchFolder(), 'grid.h5'), 'w');
  t.teardown(() => file.close());
  const twin = arange([50, 70], { dtype: 'int32' });
  const dataset = file.create_dataset({
    name: 'grid',
    data: twin.data,
    shape: twin.shape,
    chunks: [16, 32],
    compression: 'gzip',
  });
  const { shape, chunks } = dataset.metadata;
  const box = (coordinates) =>
    coordinates.map((at, axis) => [at * chunks[axis], Math.min((at + 1) * chunks[axis], shape[axis])]);
  const x = chunked({
    shape,
    dtype: 'int32',
    chunkShape: chunks,
    readChunk: (at) => dataset.slice(box(at)),
    writeChunk: (at, chunk) => dataset.write_slice(box(at), chunk.data),
  });
  await forSeedsInTurn(t, 10, 'same as in memory', (random) => expectLikeMemory(random, x, twin));
  t.deepEqual(dataset.value, twin.data);
});

test('a chunk of the wrong size or dtype is an error, and so is a bad description', async (t) => {
  const source = { shape: [3, 3], dtype: 'int16', chunkShape: [2, 2] };
  const reading = (chunk, index) => read(chunked({ ...source, readChunk: () => chunk }), index);
  for (const chunk of [
    new Int16Array(3),
    new Float64Array(4),
    undefined,
    zeros([2, 2]),
    zeros([4], { dtype: 'int16' }),
    [1, 2, 3, 0.5],
    { data: new Int16Array(3), shape: [2, 2], stride: [2, 1] },
  ]) {
    t.match(await rejectionOf(reading(chunk, '0, 0')), /chunk at \[0, 0\] is cut short or malformed/);
  }
  for (const chunk of [
    Int16Array.of(1, 2, 3, 4),
    [1, 2],
    [[1, 2]],
    { data: Int16Array.of(1, 0, 2, 0), shape: [2, 2], stride: [1, 2] },
    array([[1, 2]], { dtype: 'int8' }),
  ]) {
    t.deepEqual(valuesOf(await reading(chunk, '2, :2')), [1, 2]);
  }
  for (const change of [
    { chunkShape: [2] },
    { chunkShape: [0, 2] },
    { dtype: 'i2' },
    { readChunk: 1 },
    { chunks: [2, 2] },
  ]) {
    t.throws(() => chunked({ ...source, readChunk() {}, ...change }), TypeError);
  }
  t.match(await rejectionOf(write(chunked({ ...source, readChunk() {} }), 0)), /read-only.*writeChunk/);
});
