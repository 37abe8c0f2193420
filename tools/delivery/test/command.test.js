import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { array, createNpy, decodeNpy, encodeNpy, encodeNpz, openNpy, write as writeStored, zeros } from 'ndkit';
import { arange, scratchFolder, serveRanges, valuesOf, writePythonFolders } from 'ndkit-tools/testing';
import { root, run, write } from '../../shell.js';
import { COMMAND as command } from '../viewer.js';

const cwd = scratchFolder();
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

test('the command opens groups and models, and lists them as JSON', async (t) => {
  const [folder, expected] = writePythonFolders();
  t.match(await outputOf(join(folder, 'tree-3')), /^a\/dates +In 'a\/dates': .*numpy.datetime64/m);
  t.equal(await outputOf(join(folder, 'model'), '--name', 'step', '--all'), 'ndarray int64 []\n7\n');
  const { arrays, metadata } = JSON.parse(await outputOf(join(folder, 'climate-2'), '--json'));
  const { shape, chunkShape, axisNames, storedType, attributes } = arrays.find(({ name }) => name === 'temperature');
  const python = expected['climate-2'].temperature;
  t.deepEqual(
    [shape, chunkShape, axisNames, storedType],
    [python.shape, python.chunkShape, python.axisNames, python.storedType],
  );
  t.deepEqual([attributes.units, attributes.gap, metadata], ['K', 'NaN', { title: 'Klima' }]);
  t.equal(
    await outputOf('--version'),
    `${JSON.parse(readFileSync(join(root, 'packages/ndkit/package.json'))).version}\n`,
  );
});

test('--stats summarises a selection, and --all leaves nothing out', async (t) => {
  t.equal(
    await outputOf('data.npy', '--stats'),
    'count      12\nNaNs       0\nminimum    0\nmaximum    11\nmean       5.5\ndeviation  3.45205252953\n',
  );
  const [{ deviation, ...exact }] = JSON.parse(await outputOf('data.npy', '..., 0', '--stats', '--json')).arrays;
  t.deepEqual(
    [exact, deviation.toFixed(12)],
    [{ name: 'data.npy', count: 6, nans: 0, minimum: 0, maximum: 10, mean: 5 }, '3.415650255320'],
  );
  write(
    join(cwd, 'long.npz'),
    encodeNpz({ numbers: arange([2000]), text: array(['x'.repeat(99)], { dtype: 'generic' }) }),
  );
  const [elided, whole] = [await outputOf('long.npz', ':'), await outputOf('long.npz', '--all')];
  t.deepEqual(
    [elided.includes('...'), whole.includes('...'), whole.includes('1234,'), whole.includes('x'.repeat(99))],
    [true, false, true, true],
  );
});

test('--out writes CSV and PNG by their endings', async (t) => {
  await ndkit('data.npy', '::-2', '--out', 'part.CSV');
  t.equal(readFileSync(join(cwd, 'part.CSV'), 'utf8'), '8,9\n10,11\n0,1\n2,3\n');
  await ndkit('data.npy', '..., 0', '--out', 'plane.png');
  const { PNG } = createRequire(join(root, 'docs/examples/'))('pngjs');
  const { width, height, data } = PNG.sync.read(readFileSync(join(cwd, 'plane.png')));
  t.deepEqual(
    [width, height, [...data.subarray(0, 4)], [...data.subarray(-4)]],
    [2, 3, [68, 1, 84, 255], [253, 231, 37, 255]],
  );
});

test(
  'statistics and files are streamed, and an interrupt leaves no part of a file',
  { skip: process.platform !== 'linux' },
  async (t) => {
    const folder = scratchFolder();
    const [large, out] = ['large.npy', 'out.npy'].map((name) => join(folder, name));
    await writeStored(await createNpy(large, [30_000, 4096], { dtype: 'float32' }), -3, '-1, -1');
    const report = `data:text/javascript,import fs from 'fs'; process.on('exit', () => console.error(/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]))`;
    for (const args of [['--stats'], ['::-1', '--out', out]]) {
      const { stdout, stderr } = await start(process.execPath, ['--import', report, command, large, ...args]);
      t.ok(Number(stderr) < 300_000, `${stderr.trim()} kB for an array of 480,000 kB`);
      t.ok(args.length > 1 || stdout.includes('minimum    -3\n'));
    }
    t.equal(await outputOf(out, '0, -1'), '-3\n');

    const child = spawn(command, [large, '--out', join(folder, 'out.csv')]);
    while (readdirSync(folder).length === 2) await sleep(10);
    child.kill('SIGINT');
    t.deepEqual([(await once(child, 'close'))[0], readdirSync(folder)], [130, ['large.npy', 'out.npy']]);
  },
);

test('the command ends quietly when its pipe closes', async (t) => {
  write(join(cwd, 'wide.npy'), encodeNpy(arange([300_000])));
  const { code, stdout, stderr } = await start('bash', [
    '-o',
    'pipefail',
    '-c',
    `'${command}' wide.npy --all | head -1`,
  ]);
  t.deepEqual([code, stdout, stderr], [0, 'ndarray float64 [300000]\n', '']);
});

test('--out keeps the mode of the file that it replaces', async (t) => {
  writeFileSync(join(cwd, 'private.npy'), '', { mode: 0o600 });
  await ndkit('data.npy', '0, 0', '--out', 'private.npy');
  t.deepEqual([statSync(join(cwd, 'private.npy')).mode & 0o777, saved('private.npy')], [0o600, [0, 1]]);
});

test("a file's names and text never reach the terminal as controls", async (t) => {
  for (const args of [[], [':'], ['0'], ['--all'], ['--stats'], ['--json'], ['--name', '\x1b']]) {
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
    ['data.npy', '0, 0', '--out', 'part.png'],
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
