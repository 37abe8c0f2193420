import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, run } from '../shell.js';

const folder = join(root, 'tools/peers');

export function installPeers() {
  const { dependencies } = requirePeer('./package.json');
  if (Object.keys(dependencies).every((name) => existsSync(join(folder, 'node_modules', name)))) return;
  console.error('Installing the libraries to compare with (about 450 MB)…');
  run('npm', ['install', '--no-package-lock', '--ignore-scripts'], { cwd: folder });
}

export const requirePeer = createRequire(import.meta.url);

export const stdlib = (path) => requirePeer(`@stdlib/${path}`);

/** stdlib's functions under the names of the umbrella. */
export function loadStdlib(paths) {
  return Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, stdlib(path)]));
}
