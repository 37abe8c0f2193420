import { relative } from 'node:path';

// `module-sync` is Node's sign that `require` can load an ES module, and `module` is the bundlers'.
const entryPoint = (stem) => ({
  import: { types: `${stem}.d.ts`, default: `${stem}.js` },
  require: {
    types: `${stem}.d.cts`,
    'module-sync': `${stem}.cjs`,
    module: `${stem}.cjs`,
    default: `${stem}.commonjs.cjs`,
  },
});

/** How the umbrella, built in the folder `dist`, is reached. `typesVersions` serves `moduleResolution: node10`. */
export const umbrellaFields = (dist) => ({
  bin: { ndkit: `${dist}/command/main.js` },
  main: `${dist}/index.commonjs.cjs`,
  types: `${dist}/index.d.ts`,
  typesVersions: { '*': { '*': [`${dist}/paths/*.d.ts`, '*'] } },
  exports: {
    '.': entryPoint(`${dist}/index`),
    './*': entryPoint(`${dist}/paths/*`),
    './bundles/*': dist.replace(/dist$/, 'bundles/*'),
    './package.json': './package.json',
  },
});

/** A package's package.json. Its version, and its extra fields and files, are kept from `current`. */
export function renderManifest({ name, summary, dependencies, devDependencies }, current) {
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
    main: './dist/index.commonjs.cjs',
    types: './dist/index.d.ts',
    exports: { '.': entryPoint('./dist/index'), './package.json': './package.json' },
    ...(name === 'ndkit' && umbrellaFields('./dist')),
    files: [...new Set([...files, ...(current.files ?? [])])],
    dependencies: Object.keys(dependencies).length > 0 ? dependencies : undefined,
    devDependencies: Object.keys(devDependencies).length > 0 ? devDependencies : undefined,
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
