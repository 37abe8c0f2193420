// Writes what the compiler does not: each package's two ways to be required, and the umbrella's paths.
//
// Where `require` can load an ES module, `index.cjs` forwards to it, so that there is one instance of everything.
// Elsewhere, as in Jest, `index.commonjs.cjs` is the package as real CommonJS.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root, write } from '../shell.js';
import { isMachinery } from './layers.js';
import { readExports } from './source.js';
import { listPackages } from './workspace.js';

const MODE = "with { 'resolution-mode': 'import' }";

function renderFunctionTypes(specifier, declarations) {
  // A namespace cannot forward a type's parameters, so generic types are left to `import`.
  const members = declarations
    .filter(({ isType, signature }) => isType && !/^\w+ \w+</.test(signature))
    .map(({ name }) => `  export type ${name} = namespace.${name};\n`);
  return `import type * as namespace from '${specifier}' ${MODE};
declare const main: typeof namespace.default & typeof namespace;
declare namespace main {\n${members.join('')}}
export = main;
`;
}

/** `require` gives the function itself, with the other exports as its properties. */
const renderExport = (main, namespace) =>
  `module.exports = ${main ? `Object.assign(${namespace}.default, ${namespace})` : namespace};\n`;

function writeForwarder(stem, { main, declarations }) {
  const specifier = `./${stem.split(/[\\/]/).at(-1)}.js`;
  write(`${stem}.cjs`, `const namespace = require('${specifier}');\n${renderExport(main, 'namespace')}`);
  write(`${stem}.d.cts`, main ? renderFunctionTypes(specifier, declarations) : `export * from '${specifier}';\n`);
}

function writeUmbrellaPath(pkg) {
  const stem = join(root, 'packages/ndkit/dist/paths', pkg.path);
  const source = `export * from '${pkg.name}';\n${pkg.main ? `export { default } from '${pkg.name}';\n` : ''}`;
  for (const ending of ['js', 'd.ts']) write(`${stem}.${ending}`, source);
  write(`${stem}.commonjs.cjs`, `module.exports = require('${pkg.name}');\n`);
  writeForwarder(stem, pkg);
}

const packages = listPackages().map((pkg) => ({ ...pkg, ...readExports(pkg.folder) }));
const { outputFiles } = buildSync({
  entryPoints: packages.map(({ folder }) => join(folder, 'dist/index.js')),
  outdir: join(root, 'packages'),
  bundle: true,
  packages: 'external',
  platform: 'neutral',
  format: 'cjs',
  define: { 'import.meta.url': '__filename' },
  write: false,
});

for (const pkg of packages) {
  const stem = join(pkg.folder, 'dist/index');
  const { text } = outputFiles.find(({ path }) => path === `${stem}.js`);
  write(`${stem}.commonjs.cjs`, text + renderExport(pkg.main, 'module.exports'));
  writeForwarder(stem, pkg);
  if (pkg.path !== 'ndkit' && !isMachinery(pkg.path)) writeUmbrellaPath(pkg);
}
chmodSync(join(root, 'packages/ndkit/dist/command/main.js'), 0o755);
