import { deepStrictEqual, match } from 'node:assert';
import { readFileSync, renameSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LocalFile } from 'generic-filehandle2';
import test from 'tape';
import { copy, decodeNpy, encodeNpy, get, openNpy, read, write } from 'ndkit';
import {
  arange,
  countOpenFiles,
  expectLikeMemory,
  forSeedsInTurn,
  npyFile,
  readFixtures,
  rejectionOf,
  scratchFolder,
  valuesOf,
} from 'ndkit-tools/testing';

const path = join(scratchFolder(), 'data.npy');

test("NumPy's files open as they decode, and take writes in their own byte order", async (t) => {
  const fixtures = readFixtures('files').filter(({ npy }) => npy);
  let next = 0;
  await forSeedsInTurn(t, fixtures.length, 'same as decodeNpy', async (random) => {
    const { npy, cause, strings } = fixtures[next++];
    const bytes = Buffer.from(npy, 'base64');
    writeFileSync(path, bytes);
    if (cause) return match(await rejectionOf(openNpy(path)), new RegExp(cause));
    const twin = copy(decodeNpy(bytes));
    await expectLikeMemory(random, await openNpy(path, { writable: true }), twin, { writes: !strings });
    deepStrictEqual(valuesOf(decodeNpy(readFileSync(path))), valuesOf(twin));
  });
});

test('every kind of source, with ranges large and small', async (t) => {
  const twin = arange([60, 3000]);
  const bytes = encodeNpy(twin);
  writeFileSync(path, bytes);
  const [local, handle] = [new LocalFile(path), await open(path)];
  t.teardown(() => Promise.all([local.close(), handle.close()]));
  for (const source of [path, pathToFileURL(path), bytes, bytes.buffer, new Blob([bytes]), local, handle]) {
    const x = await openNpy(source);
    for (const index of ['...', '::-1, 7', '[5, 59, 5], 10:']) {
      t.ok(Buffer.from(encodeNpy(await read(x, index))).equals(encodeNpy(get(twin, index))), index);
    }
    t.match(await rejectionOf(write(x, 0)), /writable: true/);
  }
});

test('a file that changes, or lies, is an error and is left closed', async (t) => {
  const bytes = encodeNpy(arange([4, 6]));
  const openFiles = countOpenFiles();
  const changes = [
    () => truncateSync(path, 200),
    () => (writeFileSync(path, encodeNpy(arange([6, 4]))), utimesSync(path, 1, 1)),
    () => (writeFileSync(`${path}.new`, bytes), renameSync(`${path}.new`, path)),
  ];
  for (const change of changes) {
    writeFileSync(path, bytes);
    const x = await openNpy(path, { writable: true });
    change();
    for (const action of [read, (array) => write(array, 0)]) {
      t.match(await rejectionOf(action(x)), /changed since it was opened/);
    }
  }
  writeFileSync(path, encodeNpy(arange([600_000])));
  t.match(
    await rejectionOf(read(await openNpy(path), { concurrency: 1, onProgress: () => truncateSync(path, 200) })),
    /cut short/,
  );
  const lies = [
    [npyFile("{'descr': '<f8', 'fortran_order': False, 'shape': (1000000, 1000000)}"), /cut short/],
    [Buffer.from('\x93NUMPY\x02\x00\xff\xff\xff\xff', 'latin1'), /claims 4294967295/],
  ];
  for (const [file, message] of lies) {
    writeFileSync(path, file);
    t.match(await rejectionOf(openNpy(path)), message);
  }
  writeFileSync(path, encodeNpy(arange([600_000])));
  const controller = new AbortController();
  t.match(
    await rejectionOf(read(await openNpy(path), { signal: controller.signal, onProgress: () => controller.abort() })),
    /AbortError/,
  );
  t.ok(countOpenFiles() <= openFiles);
  t.match(await rejectionOf(openNpy(dirname(path))), /is not a file/);
  t.ok(countOpenFiles() <= openFiles);
});

test('openNpy checks the dtype and rank that it is given', async (t) => {
  const bytes = encodeNpy(arange([2, 3], { dtype: 'int16' }));
  t.equal(await read(await openNpy(bytes, { dtype: 'int16', ndims: 2 }), 1, 2), 5);
  t.equal((await openNpy(bytes, { dtype: undefined, ndims: undefined })).dtype, 'int16');
  t.match(await rejectionOf(openNpy(bytes, { dtype: 'float32' })), /TypeError: .*float32, but got one of int16/);
  t.match(await rejectionOf(openNpy(bytes, { ndims: 3 })), /TypeError: .*3 axes, but got one of shape \[2, 3\]/);
  t.match(await rejectionOf(openNpy(bytes, { dtype: 'f4' })), /TypeError: Expected dtype to be one of/);
  t.end();
});
