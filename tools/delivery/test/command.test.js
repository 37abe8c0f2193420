import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { array, createNpy, decodeNpy, encodeNpy, encodeNpz, openNpy, write as writeStored, zeros } from 'ndkit';
import { arange, scratchFolder, serveRanges, valuesOf } from 'ndkit-tools/testing';
import { root, run, write } from '../../shell.js';

const cwd = scratchFolder();
const command = join(root, 'packages/ndkit/dist/command/main.js');
const start = (file, args) =>
  new Promise((resolve) =>
    execFile(file, args, { cwd }, (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr })),
  );
const ndkit = (...args) => start(command, args);
const outputOf = async (...args) => (await ndkit(...args)).stdout;
const saved = (name) => valuesOf(decodeNpy(readFileSync(join(cwd, name))));

const header = JSON.stringify({ w: { dtype: 'U8', shape: [2], data_offsets: [0, 2] } });
write(
  join(cwd, 'model'),
  Buffer.concat([Buffer.from(BigUint64Array.of(BigInt(header.length)).buffer), Buffer.from(`${header}\x05\x06`)]),
);
write(join(cwd, 'data.npy'), encodeNpy(arange([3, 2, 2])));
write(
  join(cwd, 'data.npz'),
  encodeNpz({ a: arange([3], { dtype: 'int8' }), '\x1b[2J\n': array(['\x07'], { dtype: 'generic' }) }),
);

test('the command lists arrays, and prints or saves a selection', async (t) => {
  t.equal(await outputOf('data.npy'), 'data.npy  float64     [3, 2, 2]\n');
  t.equal(await outputOf('model'), 'w  uint8       [2]\n');
  t.match(await outputOf('data.npy', '::2, ..., 0'), /\[\[ 0, {2}2\],\n \[ 8, 10\]\]/);
  t.equal(await outputOf('data.npy', '-1, 0, 1'), '9\n');
  t.equal(await outputOf('--name', 'a', 'data.npz', '-1'), '2\n');
  t.equal(await outputOf((await serveRanges(t, readFileSync(join(cwd, 'model')))).url, '1'), '6\n');
  t.match(await outputOf('--help'), /^Usage: ndkit/);
  t.deepEqual([await outputOf('data.npy', '-1, 0', '--out', 'part.npy'), saved('part.npy')], ['', [8, 9]]);
  t.deepEqual([await outputOf('part.npy', '0', '--out', 'part.npy'), saved('part.npy')], ['', 8]);
});

test('--out keeps the mode of the file that it replaces', async (t) => {
  writeFileSync(join(cwd, 'private.npy'), '', { mode: 0o600 });
  await ndkit('data.npy', '0, 0', '--out', 'private.npy');
  t.deepEqual([statSync(join(cwd, 'private.npy')).mode & 0o777, saved('private.npy')], [0o600, [0, 1]]);
});

test("a file's names and text never reach the terminal as controls", async (t) => {
  for (const args of [[], [':'], ['0'], ['--name', '\x1b']]) {
    const { stdout, stderr } = await ndkit('data.npz', ...args);
    t.ok(/\\u001b/.test(stdout + stderr) && !/[^\P{Cc}\n]/u.test(stdout + stderr), stdout + stderr);
  }
});

test('an error is one line and a non-zero exit, and leaves no output', async (t) => {
  const before = readdirSync(cwd);
  const out = ['--out', 'part.npy'];
  for (const args of [
    [],
    ['missing.npy'],
    ['.'],
    [command],
    ['data.npy', '9', ...out],
    ['data.npz', ...out],
    ['data.npz', '--name', 'b'],
    ['data.npy', '--in'],
    ['data.npy', '0', '1'],
    ['data.npy', '--out', 'no/a.npy'],
    ['data.npy', '--out', '.'],
    ['data.npy', '--out', 'part.csv'],
    ['data.npy', '--out', 'part.NPZ'],
  ]) {
    const { code, stdout, stderr } = await ndkit(...args);
    t.deepEqual([code, stdout, /^ndkit: .*\n$/.test(stderr)], [1, '', true], stderr);
  }
  t.deepEqual([readdirSync(cwd), saved('part.npy')], [before, 8]);
});

test('a long read shows a progress bar, on a terminal only', { skip: process.platform !== 'linux' }, async (t) => {
  const file = await serveRanges(t, encodeNpy(zeros([2, 2 ** 16])));
  file.misbehave = ({ status, headers, body }, response) =>
    Boolean(setTimeout(() => response.writeHead(status, headers).end(body), 250));
  t.match(
    (await start('script', ['-qec', `'${command}' ${file.url} ':, 0'`, '/dev/null'])).stdout,
    /\[#{15} {15}\] 50%[^]*\[0, 0\]/,
  );
  t.equal((await ndkit(file.url, ':, 0')).stderr, '');
});

const hasNumPy = spawnSync('python3', ['-c', 'import numpy']).status === 0;

test('NumPy reads back what is written to its own file, and to a new one', { skip: !hasNumPy }, async (t) => {
  const python = (code) => run('python3', ['-c', `import numpy as np; ${code}`], { cwd }).trim();
  python("np.save('own.npy', np.asfortranarray(np.arange(6).reshape(2, 3)).astype('>i4'))");
  await writeStored(await openNpy(join(cwd, 'own.npy'), { writable: true }), [-1, -2], [1, 0], [0, 2]);
  await writeStored(await createNpy(join(cwd, 'new.npy'), [3], { dtype: 'float16' }), 0.5, '::-2');
  write(join(cwd, 'text.npz'), encodeNpz({ '\ufeffa': array(['größe', ''], { dtype: 'generic' }) }));
  t.equal(
    python("print(np.load('own.npy').tolist(), np.load('new.npy').tolist(), np.load('text.npz')['\\ufeffa'].tolist())"),
    "[[0, 1, -2], [-1, 4, 5]] [0.5, 0.0, 0.5] ['größe', '']",
  );
});
