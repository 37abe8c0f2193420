import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, write } from '../shell.js';

/** The versions of TypeScript that users have, and the package of each. */
export const COMPILERS = { 5.9: 'typescript-5', 6: 'typescript', 7: 'typescript-7' };

const STRICT = {
  strict: true,
  noEmit: true,
  module: 'nodenext',
  target: 'es2023',
  lib: ['es2023'],
  types: [],
  skipLibCheck: true,
};

/** Checks the types of some files, with a configuration in `folder`. Gives each error with its line, and the count of instantiations. */
export function compile(version, folder, files, options) {
  const project = join(folder, 'tsconfig.json');
  write(project, JSON.stringify({ compilerOptions: { ...STRICT, ...options }, files }));
  const compiler = join(root, 'tools/node_modules', COMPILERS[version], 'bin/tsc');
  const args = [compiler, '--project', project, '--pretty', 'false', '--extendedDiagnostics'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const errors = [...stdout.matchAll(/^(?:(.*)\((\d+),\d+\): )?error (.*)/gm)].map(([, file, line, message]) => {
    const text = file && readFileSync(join(root, file), 'utf8').split('\n')[line - 1];
    return `${file}: ${text}: ${message.slice(0, 200)}`;
  });
  if (status !== 0 && errors.length === 0) errors.push(stdout + stderr);
  return { errors, instantiations: Number(/^Instantiations: *(\d+)/m.exec(stdout)?.[1]) };
}
