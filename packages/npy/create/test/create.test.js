import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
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

const isUnix = process.platform !== 'win32';

test('a file that is replaced keeps its mode, and the links to it', { skip: !isUnix }, async (t) => {
  const at = (name) => join(folder, name);
  const folder = scratchFolder();
  for (const mode of [0o600, 0o666]) {
    writeFileSync(at('own.npy'), 'old');
    chmodSync(at('own.npy'), mode);
    await createNpy(at('own.npy'), [1]);
    t.equal(statSync(at('own.npy')).mode & 0o777, mode);
  }
  symlinkSync('own.npy', at('link.npy'));
  symlinkSync('link.npy', at('chain.npy'));
  symlinkSync('new.npy', at('dangling.npy'));
  for (const [link, target] of [
    ['chain.npy', 'own.npy'],
    ['dangling.npy', 'new.npy'],
  ]) {
    await createNpy(at(link), [7]);
    t.deepEqual([lstatSync(at(link)).isSymbolicLink(), (await openNpy(at(target))).shape], [true, [7]]);
  }
  spawnSync('mkfifo', [at('pipe')]);
  symlinkSync('pipe', at('to-pipe'));
  symlinkSync('loop', at('loop'));
  const before = readdirSync(folder);
  for (const name of ['pipe', 'to-pipe', '.']) {
    t.match(await rejectionOf(createNpy(at(name), [1])), /not a regular file/);
  }
  t.match(await rejectionOf(createNpy(at('loop'), [1])), /ELOOP/);
  t.deepEqual([readdirSync(folder), lstatSync(at('pipe')).isFIFO()], [before, true]);
});

test('the draft is synced before it is renamed', async (t) => {
  const fs = process.getBuiltinModule('fs');
  const calls = [];
  for (const name of ['fsyncSync', 'renameSync']) {
    const real = fs[name];
    fs[name] = (...args) => (calls.push(name), real(...args));
    t.teardown(() => (fs[name] = real));
  }
  await createNpy(path, [1]);
  t.deepEqual(calls, ['fsyncSync', 'renameSync']);
});
