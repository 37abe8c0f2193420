// Builds the add-on into prebuilds/ if its source has changed. Run it through npm or pnpm, which supply node-gyp.
// A build that fails leaves the old binary in place. With --optional, having no binary at all is not an error.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOfSources } from './sources.js';

const folder = dirname(fileURLToPath(import.meta.url));
const binary = join(folder, `../prebuilds/${process.platform}-${process.arch}/ndkit.node`);
const stamp = join(folder, 'build/sources.sha256');
const digest = digestOfSources();

/** Compiles the add-on, and returns the reason if that fails. */
function compile() {
  if (process.platform === 'win32') {
    return "Microsoft's compiler cannot build it. Its Windows binary is built on Linux.";
  }
  // Most installations of Node carry its headers, which saves a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node_api.h')) ? [`--nodedir=${prefix}`] : [];
  const args = ['rebuild', '--jobs=max', '--loglevel=error', ...headers];
  const result = spawnSync('node-gyp', args, { cwd: folder, encoding: 'utf8' });
  return result.status === 0 ? undefined : String(result.error ?? result.stderr);
}

if (!existsSync(binary) || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  const failure = compile();
  if (failure === undefined) {
    mkdirSync(dirname(binary), { recursive: true });
    copyFileSync(join(folder, 'build/Release/ndkit.node'), `${binary}.new`);
    renameSync(`${binary}.new`, binary);
    writeFileSync(stamp, digest);
  } else {
    const outcome = existsSync(binary) ? 'the old binary stays' : 'accelerate() will give WebAssembly';
    console.error(`The add-on was not built, so ${outcome}.\n${failure}`);
    // On Windows, a binary that is there was built elsewhere.
    const isStale = existsSync(binary) && process.platform !== 'win32';
    if (isStale || !process.argv.includes('--optional')) process.exitCode = 1;
  }
}
