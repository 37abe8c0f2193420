import { fork } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import test from 'tape';
import { listFiles } from '../../packages/workspace.js';
import { root, run } from '../../shell.js';
import { scratchFolder } from '../../testing/scratch.js';

test(
  "the add-on's tests run clean under AddressSanitizer and UndefinedBehaviorSanitizer",
  { skip: process.platform !== 'linux' },
  async (t) => {
    const binary = join(scratchFolder(), 'sanitized.node');
    const headers = join(dirname(dirname(process.execPath)), 'include/node');
    // x86 needs no alignment, and malformed plans are free to ignore it.
    const flags = [
      '-std=c++17',
      '-O1',
      '-shared',
      '-fPIC',
      '-fno-strict-aliasing',
      '-fsanitize=address,undefined',
      '-fno-sanitize=alignment',
      '-fno-sanitize-recover=all',
    ];
    run('g++', [...flags, `-I${headers}`, ...listFiles(join(root, 'packages/native/addon'), '.cc'), '-o', binary]);

    const redirect = `const { dlopen } = process;
    process.dlopen = (module) => (process.send('sanitized'), dlopen(module, ${JSON.stringify(binary)}));`;
    const child = fork(
      join(root, 'tools/test-runner/suite.js'),
      [
        'native',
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
      ],
      {
        execArgv: ['--import', `data:text/javascript,${encodeURIComponent(redirect)}`],
        env: {
          ...process.env,
          LD_PRELOAD: run('g++', ['-print-file-name=libasan.so']).trim(),
          ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1',
        },
      },
    );
    const messages = [];
    child.on('message', (message) => messages.push(message));
    const [code] = await once(child, 'close');
    t.deepEqual([code, messages[0], messages[1]?.failed], [0, 'sanitized', 0]);
    t.ok(messages[1]?.passed > 20);
  },
);
