import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { createNpy, encodeNpy, openNpy, read, set, write, zeros } from 'ndkit';
import { rejectionOf, scratchFolder, valuesOf } from 'ndkit-tools/testing';

const folder = scratchFolder();
const path = join(folder, 'made.npy');

test('createNpy makes the file that encodeNpy would', async (t) => {
  const options = { dtype: 'complex64', order: 'column-major' };
  await write(await createNpy(path, [2, 3], options), 7, ':, 1');
  t.deepEqual(readFileSync(path), Buffer.from(encodeNpy(set(zeros([2, 3], options), 7, ':, 1'))));
});

test('a file of 40 GB is made at once, and indexed past 2^32', { skip: process.platform === 'win32' }, async (t) => {
  const x = await createNpy(path, [100_000, 100_000], { dtype: 'int32' });
  const other = await openNpy(path);
  await write(x, [1, 2, 3], [99_999, 0, 50_000], '-1');
  t.deepEqual(valuesOf(await read(other, [0, 1, 50_000, -1], '-1')), [2, 0, 3, 1]);
});

test('a refusal leaves the old file, and nothing else', async (t) => {
  await createNpy(path, [1]);
  for (const args of [
    [path, [-1]],
    [path, [1], { dtype: 'generic' }],
    [path, [1e10, 1e10]],
    [path, [1], { shape: 1 }],
    [folder, [1]],
    ['https://example.org/a.npy', [1]],
  ]) {
    t.notEqual(await rejectionOf(createNpy(...args)), 'no error');
  }
  t.deepEqual([readdirSync(folder), (await openNpy(path)).shape], [['made.npy'], [1]]);
});
