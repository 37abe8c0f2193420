// The add-on, as other compilers and flags build it.
import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { compileAddon } from '../../addon/compile.js';
import { root, run, write } from '../../shell.js';
import { scratchFolder } from '../../testing/scratch.js';

const skip = process.platform !== 'linux';
const KERNEL_TESTS = [
  'packages/native',
  'core/kernel',
  'core/plan',
  'core/gather',
  'ndarray/copy',
  'addon-dispatch',
  'fixtures',
  'engines',
  'packages/mask',
  'packages/search',
  'rescale',
];

/** Compiles the add-on, and runs the tests of its kernels with that binary in place of the usual one. */
async function testBuild(t, compiler, flags, env) {
  const binary = join(scratchFolder(), 'other.node');
  compileAddon(compiler, binary, flags);
  const redirect = `const { dlopen } = process;
    process.dlopen = (module) => (process.send('redirected'), dlopen(module, ${JSON.stringify(binary)}));`;
  const child = fork(join(root, 'tools/test-runner/suite.js'), ['native', ...KERNEL_TESTS], {
    execArgv: ['--import', `data:text/javascript,${encodeURIComponent(redirect)}`],
    env: { ...process.env, ...env },
  });
  const messages = [];
  child.on('message', (message) => messages.push(message));
  const [code] = await once(child, 'close');
  t.deepEqual([code, messages[0], messages[1]?.failed], [0, 'redirected', 0]);
  t.ok(messages[1]?.passed > 20);
}

test("the add-on's tests run clean under AddressSanitizer and UndefinedBehaviorSanitizer", { skip }, (t) =>
  // x86 needs no alignment, and malformed plans are free to ignore it.
  testBuild(t, 'g++', ['-O1', '-fsanitize=address,undefined', '-fno-sanitize=alignment', '-fno-sanitize-recover=all'], {
    LD_PRELOAD: run('g++', ['-print-file-name=libasan.so']).trim(),
    ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1',
  }),
);

test("the add-on's tests pass when clang, the compiler of macOS, builds it", { skip }, (t) =>
  testBuild(t, 'clang++', ['-Wall', '-Werror']),
);

test('a rebuild of the add-on that fails keeps the binary, and says that it failed', (t) => {
  const folder = scratchFolder();
  const binary = join(folder, `prebuilds/${process.platform}-${process.arch}/ndkit.node`);
  for (const name of ['package.json', 'addon/build.js', 'addon/sources.js']) {
    cpSync(join(root, 'packages/native', name), join(folder, name));
  }
  const build = (...args) => spawnSync(process.execPath, [join(folder, 'addon/build.js'), ...args]).status;
  t.deepEqual([build(), build('--optional')], [1, 0]);
  write(binary, 'shipped');
  t.deepEqual([build(), build('--optional'), readFileSync(binary, 'utf8')], [1, 1, 'shipped']);
  t.end();
});
