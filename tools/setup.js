// Needs nothing but Node and npm: it runs before anything is installed.
import { existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, write } from './shell.js';

const stamp = join(root, 'node_modules/.installed');

/** Installs with the pinned pnpm. Unless told to `relock`, does so only when the lockfile has changed. */
export function install({ relock = false } = {}) {
  const isCurrent = existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(join(root, 'pnpm-lock.yaml')).mtimeMs;
  if (isCurrent && !relock) return;
  console.error('Installing dependencies…');
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const lockfile = relock ? '--no-frozen-lockfile' : '--frozen-lockfile';
  // pnpm hoists a new workspace package only when it links from scratch.
  rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  run('npx', ['-y', packageManager, 'install', lockfile, '--prod=false']);
  write(stamp, '');
}

/** Builds whatever is out of date. `warn` is given one line if the add-on could not be compiled. */
export function build(warn = console.error) {
  run('turbo', ['run', 'task:bundle', 'task:addon', '--filter=//', '--output-logs=errors-only'], {
    env: { TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (!existsSync(join(root, `packages/native/prebuilds/${process.platform}-${process.arch}/ndkit.node`))) {
    warn(
      'ndkit: the add-on cannot be compiled here (it needs GCC or clang, make and Python), so accelerate() gives WebAssembly.',
    );
  }
  // The root's exports serve installs from a git URL. In a checkout, this leads them to the packages themselves.
  rmSync(join(root, 'standalone'), { recursive: true, force: true });
  symlinkSync(join(root, 'packages'), join(root, 'standalone'), 'junction');
}
