import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, write } from '../shell.js';

/** The path of Node at a major `version` for a platform. It comes from npm, and is kept in out/. */
export function fetchNode(version, platform = process.platform, arch = process.arch) {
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
