import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import test from 'tape';
import { encodeNpy, encodeNpz } from 'ndkit';
import { arange } from 'ndkit-tools/testing';
import { root, write } from '../../shell.js';
import { scratchFolder } from '../../testing/scratch.js';

const script = join(root, 'docs/examples/start.js');
const { PNG } = createRequire(script)('pngjs');
const folder = scratchFolder();
const start = (...args) =>
  spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', env: { ...process.env, INIT_CWD: folder } });

test('the main job makes a contact sheet of the default picture, or of any other', (t) => {
  write(join(folder, 'dot.png'), PNG.sync.write({ width: 1, height: 1, data: Buffer.from([10, 20, 30, 255]) }));
  t.match(start().stdout, /\[3, 512, 405\][^]*^engine: native$/m);
  t.equal(start('dot.png').status, 0);
  const { data, width } = PNG.sync.read(readFileSync(join(folder, 'out/contact-sheet.png')));
  t.deepEqual([...data.subarray(4 * (100 * width + 100)).subarray(0, 4)], [10, 20, 30, 255]);
  t.end();
});

test('the main job prints a selection of a NumPy file', (t) => {
  write(join(folder, 'data.npy'), encodeNpy(arange([3, 2, 2])));
  write(join(folder, 'data.npz'), encodeNpz({ first: arange([3]), second: arange([1]) }));
  t.match(start('data.npy', '::2, ..., 0').stdout, /\[\[ 0, {2}2\],\n \[ 8, 10\]\]/);
  t.match(start('data.npz', '::-1').stdout, /first[^]*\[2, 1, 0\]/);
  t.end();
});

test('a missing or unreadable file, or a bad index, gets a one-line error', (t) => {
  write(join(folder, 'text.jpg'), 'not a picture');
  write(join(folder, 'cut.png'), readFileSync(join(folder, 'dot.png')).subarray(0, 30));
  for (const args of [['missing.png'], ['text.jpg'], ['cut.png'], ['.'], ['data.npy', '0;1']]) {
    const { status, stderr } = start(...args);
    t.deepEqual([status, stderr.trim().split('\n').length], [1, 1], stderr);
  }
  t.end();
});
