import { join } from 'node:path';
import { listFiles, listPackages } from '../packages/workspace.js';
import { root } from '../shell.js';

export const ENGINES = ['javascript', 'wasm', 'native'];

/** The suites that no engine affects, and so run once, with the folder of each under tools/. */
const FOLDERS = {
  types: 'types/test',
  workspace: 'packages/test',
  peers: 'peers/test',
  delivery: 'delivery/test',
};

/** A suite's test files. With `words`, only those whose path in the checkout holds one of them. */
export function listTestFiles(suite, words) {
  const folders = ENGINES.includes(suite)
    ? [...listPackages().map(({ folder }) => join(folder, 'test')), join(root, 'tools/test')]
    : [join(root, 'tools', FOLDERS[suite])];
  const isWanted = (file) => words.some((word) => file.slice(root.length).replaceAll('\\', '/').includes(word));
  return folders
    .flatMap((folder) => listFiles(folder, '.test.js'))
    .filter((file) => words.length === 0 || isWanted(file));
}

/** ndkit must work without eval, though stdlib and some tools need it. */
export const nodeFlagsFor = (suite) =>
  ENGINES.includes(suite) ? ['--disallow-code-generation-from-strings', '--expose-gc'] : [];
