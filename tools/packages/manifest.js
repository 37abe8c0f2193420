import { relative } from 'node:path';

const entryPoint = (name) => ({
  import: { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
  require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
});

/** A package's package.json. Its version, and its extra fields, files and exports, are kept from `current`. */
export function renderManifest({ name, summary, dependencies }, current) {
  const files = ['dist', '!dist/.tsbuildinfo'];
  const manifest = {
    ...current,
    name,
    version: current.version ?? '0.0.0',
    description: summary.replaceAll('`', ''),
    license: 'Apache-2.0',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20.19' },
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    exports: { ...current.exports, '.': entryPoint('index'), './package.json': './package.json' },
    files: [...new Set([...files, ...(current.files ?? [])])],
    dependencies: Object.keys(dependencies).length > 0 ? dependencies : undefined,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

const relativePath = (from, to) => relative(from, to).replaceAll('\\', '/');

export function renderReferences(folder, packages) {
  return packages.map((other) => ({ path: relativePath(folder, other.folder) }));
}

export function renderTsconfig({ folder, siblings }, workspace) {
  const base = `${relativePath(folder, workspace)}/tsconfig.base.json`;
  return JSON.stringify({ extends: base, references: renderReferences(folder, siblings) });
}
