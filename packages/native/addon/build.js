// Builds the add-on into prebuilds/ if its source has changed. Run it through npm or pnpm, which supply node-gyp.
// A build that fails leaves the old binary in place. With --optional, having no binary at all is not an error.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = dirname(fileURLToPath(import.meta.url));
const binary = join(folder, `../prebuilds/${process.platform}-${process.arch}/ndkit.node`);
const stamp = join(folder, 'build/sources.sha256');

const sources = readdirSync(folder).filter((name) => /\.(cc|h|gyp)$/.test(name));
const digest = sources
  .reduce((hash, name) => hash.update(readFileSync(join(folder, name))), createHash('sha256'))
  .digest('hex');

if (!existsSync(binary) || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  // Most installations of Node carry its headers, which saves a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node_api.h')) ? [`--nodedir=${prefix}`] : [];
  const options = { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' };
  const result = spawnSync('node-gyp', ['rebuild', '--jobs=max', '--loglevel=error', ...headers], options);
  if (result.status === 0) {
    mkdirSync(dirname(binary), { recursive: true });
    copyFileSync(join(folder, 'build/Release/ndkit.node'), `${binary}.new`);
    renameSync(`${binary}.new`, binary);
    writeFileSync(stamp, digest);
  } else {
    const outcome = existsSync(binary) ? 'the old binary stays' : 'ndkit will run on JavaScript';
    console.error(`The add-on was not built, so ${outcome}.\n${result.error ?? result.stderr}`);
    if (existsSync(binary) || !process.argv.includes('--optional')) process.exitCode = 1;
  }
}
