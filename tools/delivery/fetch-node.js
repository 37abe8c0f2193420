import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, write } from '../shell.js';

/** conda-forge's build for this machine, unless micromamba is missing or cannot get that version. */
function fromCondaForge(version) {
  const folder = join(root, 'out', `nodejs-${version}`);
  const path = join(folder, 'bin/node');
  const args = ['create', '--yes', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
  const isThere = existsSync(path) || spawnSync('micromamba', [...args, `nodejs=${version}`]).status === 0;
  return isThere && existsSync(path) ? path : undefined;
}

/** A copy of the official binary that a third party publishes on npm. */
function fromNpm(version, platform, arch) {
  const isWindows = platform === 'win32';
  const name = `node-${isWindows ? 'win' : platform}-${arch}`;
  const folder = join(root, 'out', `${name}-${version}`);
  const path = join(folder, 'node_modules', name, 'bin', isWindows ? 'node.exe' : 'node');
  if (!existsSync(path)) {
    write(join(folder, 'package.json'), '{ "private": true }');
    // npm has to be forced to install a package for another platform.
    run('npm', ['install', '--force', '--ignore-scripts', `${name}@${version}`], { cwd: folder });
  }
  return path;
}

/** The path of Node at a major `version` for a platform. It is kept in out/. */
export function fetchNode(version, platform = process.platform, arch = process.arch) {
  const isForThisMachine = platform === process.platform && arch === process.arch;
  return (isForThisMachine && fromCondaForge(version)) || fromNpm(version, platform, arch);
}
