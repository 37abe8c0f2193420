import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { copy, zeros } from 'ndkit';
import { root, write } from '../../shell.js';
import { scratchFolder } from '../../testing/scratch.js';

test('an array of over 4 GiB can be copied', (t) => {
  const last = 2 ** 29;
  t.equal(copy(zeros([last + 1]).set(last, 7)).get(last), 7);
  t.end();
});

test('a rebuild of the add-on that fails keeps the binary, and says that it failed', (t) => {
  const folder = scratchFolder();
  const binary = join(folder, `prebuilds/${process.platform}-${process.arch}/ndkit.node`);
  cpSync(join(root, 'packages/native/addon/build.js'), join(folder, 'addon/build.mjs'));
  const build = (...args) => spawnSync(process.execPath, [join(folder, 'addon/build.mjs'), ...args]).status;
  t.deepEqual([build(), build('--optional')], [1, 0]);
  write(binary, 'shipped');
  t.deepEqual([build(), build('--optional'), readFileSync(binary, 'utf8')], [1, 1, 'shipped']);
  t.end();
});
