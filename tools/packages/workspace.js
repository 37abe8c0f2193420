import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../shell.js';

export function nameOf(path) {
  return path === 'ndkit' ? path : `@ndkit/${path.replaceAll('/', '-')}`;
}

/** Every folder under packages/ that has a `src`, as `{ path, name, folder }`. */
export function listPackages(workspace = root, path = '') {
  const folder = join(workspace, 'packages', path);
  if (existsSync(join(folder, 'src'))) return [{ path, name: nameOf(path), folder }];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .map((entry) => entry.name)
    .sort()
    .flatMap((name) => listPackages(workspace, path ? `${path}/${name}` : name));
}

/** The files below a folder whose names end in `ending`, as sorted full paths. */
export function listFiles(folder, ending) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(folder, name));
}
