import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { openRaw, read, write } from 'ndkit';
import { flatValuesOf, rejectionOf, valuesOf, writePythonFolders } from 'ndkit-tools/testing';

test("openRaw reads np.memmap's files, and writes the same bytes", async (t) => {
  const [parent, expected] = writePythonFolders();
  for (const [name, { dtype, shape, values, options }] of Object.entries(expected['memory-maps'])) {
    const path = join(parent, 'memory-maps', name);
    for (const axis of [0, 1, 2]) {
      const x = await openRaw(path, { ...options, dtype, shape: shape.with(axis, -1) });
      t.deepEqual([x.shape, x.storedType, await flatValuesOf(x)], [shape, dtype, values], name);
    }
    const blank = Buffer.alloc(readFileSync(path).length);
    const settings = { ...options, dtype, shape };
    await write(await openRaw(blank, { ...settings, writable: true }), await read(await openRaw(path, settings)));
    t.deepEqual(blank, readFileSync(path));
  }
});

test('by default a file is one axis of bytes, and a shape may leave the end out', async (t) => {
  const file = Uint8Array.of(1, 2, 3, 4, 5);
  t.deepEqual(valuesOf(await read(await openRaw(file))), [1, 2, 3, 4, 5]);
  t.deepEqual(valuesOf(await read(await openRaw(file, { shape: [2, 2] }))), [
    [1, 2],
    [3, 4],
  ]);
  t.equal(await read(await openRaw(file, { dtype: 'uint16', shape: [], offset: 3 })), 0x504);
  t.deepEqual((await openRaw(file, { shape: [-1, 3], offset: 5 })).shape, [0, 3]);
});

test('openRaw refuses what does not fit the file, and bad options', async (t) => {
  const file = new Uint8Array(10);
  for (const [options, message] of [
    [{ dtype: 'float32' }, /RangeError: .* 10 bytes after the offset are no multiple of 4/],
    [{ shape: [0, -1] }, /RangeError: Cannot infer/],
    [{ shape: [11] }, /RangeError: The file is cut short/],
    [{ offset: 11 }, /RangeError: The offset/],
    ...[[-1, -1], [-2], [1.5], 5].map((shape) => [{ shape }, /TypeError: Expected shape/]),
    [{ dtype: 'generic' }, /TypeError: Expected dtype/],
    [{ offset: -1 }, /Expected offset/],
    [{ order: 'F' }, /TypeError: Expected order/],
    [{ littleEndian: 0 }, /TypeError: Expected littleEndian/],
    [{ bigEndian: true }, /TypeError: .*bigEndian/],
  ]) {
    t.match(await rejectionOf(openRaw(file, options)), message);
  }
  t.match(await rejectionOf(write(await openRaw(file), 1)), /writable: true/);
  t.match(await rejectionOf(openRaw(new Blob([file]), { writable: true })), /Only a path/);
});
