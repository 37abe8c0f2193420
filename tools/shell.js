import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const binFolders = [join(root, 'node_modules/.bin'), join(root, 'tools/node_modules/.bin')];

/** Runs a command with the workspace's tools on the path. Returns its output, or throws with it. */
export function run(command, args, { env, ...options } = {}) {
  const result = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // On Windows, npm's commands are batch files.
    shell: process.platform === 'win32' && command !== process.execPath,
    env: { ...process.env, PATH: [...binFolders, process.env.PATH].join(delimiter), ...env },
    ...options,
  });
  if (result.status !== 0) {
    const output = result.error?.message ?? `${result.stdout ?? ''}${result.stderr ?? ''}`;
    throw new Error(`\`${command} ${args.join(' ')}\` failed.\n${output}`);
  }
  return result.stdout;
}

/** The path of a command, or `undefined` if it is not installed. */
export function findOnPath(command) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

/** Writes a file, making its folder if need be. */
export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
