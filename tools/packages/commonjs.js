// Gives each package a `require` entry that forwards to its ES module, so that there is one instance of everything.
import { join } from 'node:path';
import { write } from '../shell.js';
import { readExports } from './source.js';
import { listPackages } from './workspace.js';

const LOAD = "const namespace = require('./index.js');";
const MODE = "with { 'resolution-mode': 'import' }";

function renderFunctionTypes(declarations) {
  // A namespace cannot forward a type's parameters, so generic types are left to `import`.
  const members = declarations
    .filter(({ isType, signature }) => isType && !/^\w+ \w+</.test(signature))
    .map(({ name }) => `  export type ${name} = namespace.${name};\n`);
  return `import type * as namespace from './index.js' ${MODE};
declare const main: typeof namespace.default & typeof namespace;
declare namespace main {\n${members.join('')}}
export = main;
`;
}

for (const { folder } of listPackages()) {
  const { main, declarations } = readExports(folder);
  const exported = main ? 'Object.assign(namespace.default, namespace)' : 'namespace';
  write(join(folder, 'dist/index.cjs'), `${LOAD}\nmodule.exports = ${exported};\n`);
  write(join(folder, 'dist/index.d.cts'), main ? renderFunctionTypes(declarations) : "export * from './index.js';\n");
}
