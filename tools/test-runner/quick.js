// Usage: npm run test:quick -- ndarray/get [--engine wasm]. Runs tests on one engine after an edit, without checking types.
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { transform } from 'esbuild';
import { listFiles, listPackages } from '../packages/workspace.js';
import { build } from '../setup.js';
import { root, run, write } from '../shell.js';
import { readTestOptions } from './options.js';

const SETTINGS = {
  loader: 'ts',
  target: 'es2022',
  tsconfigRaw: readFileSync(join(root, 'tsconfig.base.json'), 'utf8'),
};

const isNewer = (source, output) => !existsSync(output) || statSync(source).mtimeMs > statSync(output).mtimeMs;

/** Runs a build step if a file in its folder of sources is newer than one of its outputs. */
function refresh(task, sources, output) {
  const isStale = listFiles(join(root, sources), '').some((file) => isNewer(file, join(root, output)));
  if (isStale) run('npm', ['run', '--silent', task], { stdio: 'inherit' });
}

/** Strips the types from a package's edited files. */
async function transpile({ folder }) {
  for (const source of listFiles(join(folder, 'src'), '.ts')) {
    const output = join(folder, 'dist', relative(join(folder, 'src'), source)).replace(/ts$/, 'js');
    if (!isNewer(source, output)) continue;
    // Without its record, the compiler cannot mistake this output for its own.
    rmSync(join(folder, 'dist/.tsbuildinfo'), { force: true });
    write(output, (await transform(readFileSync(source, 'utf8'), { ...SETTINGS, sourcefile: source })).code);
  }
}

const { engine = 'javascript' } = readTestOptions(process.argv.slice(2));
try {
  if (!existsSync(join(root, 'standalone'))) build();
  for (const sources of ['packages/core/kernel/templates', 'packages/core/engine/src']) {
    refresh('task:kernels', sources, 'packages/core/kernel/src/generated/strided.ts');
  }
  for (const sources of engine === 'wasm' ? ['packages/wasm/assembly', 'packages/core/engine/src'] : []) {
    refresh('task:wasm', sources, 'packages/wasm/src/generated/module.ts');
  }
  if (engine === 'native') run('npm', ['run', '--silent', 'task:addon'], { stdio: 'inherit' });
  await Promise.all(listPackages().map(transpile));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

process.argv.push('--engine', engine);
await import('./main.js');
