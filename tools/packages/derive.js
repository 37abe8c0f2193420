// Works out every file that follows from the packages' source, and what is wrong with that source.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../shell.js';
import { findCycles } from './cycles.js';
import { findBreach, isMachinery, namespaceOf } from './layers.js';
import { renderManifest, renderReferences, renderTsconfig, umbrellaFields } from './manifest.js';
import { renderReadme } from './readme.js';
import { renderReference } from './reference.js';
import { readExports, readImports, readImportsOfFile } from './source.js';
import { renderUmbrella } from './umbrella.js';
import { listFiles, listPackages } from './workspace.js';

/** The only outside libraries that a package may import. */
const LIBRARIES = { fflate: '^0.8.2', zarrita: '^0.7.7' };

/** The command and the viewer may import these too, and Node's modules. */
const APP_LIBRARIES = { 'd3-scale-chromatic': '^3.1.0', 'fast-png': '^8.0.0' };

/** The build puts these inside the viewer's page, so no user installs them. */
const PAGE_LIBRARIES = { uplot: '^1.6.32' };

const librariesFor = (path) => ({
  ...LIBRARIES,
  ...(namespaceOf(path) === 'app' && { ...APP_LIBRARIES, ...PAGE_LIBRARIES }),
});

function findProblems(pkg, imports, packages) {
  const problems = [];
  for (const specifier of imports) {
    const sibling = packages.find(({ name }) => name === specifier);
    const breach = sibling && findBreach(pkg.path, sibling);
    if (breach) problems.push(breach);
    else if (!sibling && !specifier.startsWith('.') && !Object.hasOwn(librariesFor(pkg.path), specifier)) {
      problems.push(`imports ${specifier}, which is neither a package of the workspace nor an allowed library`);
    }
  }
  if (!pkg.summary) problems.push('has no doc comment on its default export');
  if (pkg.main?.examples.length === 0 && !isMachinery(pkg.path)) problems.push('has no @example in its doc comment');
  if (listFiles(join(pkg.folder, 'test'), '.test.js').length === 0) problems.push('has no test');
  return problems.map((problem) => `${pkg.name} ${problem}.`);
}

/** Returns `files`, a map from path to the content it should have, and a list of `problems`. */
export async function derive(workspace = root) {
  const packages = listPackages(workspace).map((pkg) => ({ ...pkg, ...readExports(pkg.folder) }));
  const style = await resolveConfig(join(root, 'package.json'));
  const files = new Map();
  const add = async (filepath, text) => files.set(filepath, await format(text, { ...style, filepath }));
  const problems = [];

  for (const pkg of packages) {
    let imports = readImports(pkg.folder);
    if (namespaceOf(pkg.path) === 'app') imports = imports.filter((specifier) => !specifier.startsWith('node:'));
    if (pkg.path === 'ndkit') {
      const sources = renderUmbrella(packages);
      for (const [name, text] of Object.entries(sources)) await add(join(pkg.folder, 'src', name), text);
      const command = listFiles(join(pkg.folder, 'src/command'), '.ts').flatMap(readImportsOfFile);
      imports = [
        ...command.filter((specifier) => !specifier.startsWith('node:')),
        '@ndkit/types',
        ...Object.values(sources)
          .join()
          .match(/@ndkit\/[\w-]+/g),
      ].sort();
      pkg.declarations = [];
    }
    problems.push(...findProblems(pkg, imports, packages));
    const siblings = packages.filter(({ name }) => imports.includes(name));
    const rangesOf = (names) =>
      Object.fromEntries(names.map((name) => [name, librariesFor(pkg.path)[name] ?? 'workspace:^']));
    const dependencies = rangesOf(imports.filter((name) => !name.startsWith('.') && !(name in PAGE_LIBRARIES)));
    const devDependencies = rangesOf(imports.filter((name) => name in PAGE_LIBRARIES));
    const manifest = join(pkg.folder, 'package.json');
    const current = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {};
    files.set(manifest, renderManifest({ ...pkg, dependencies, devDependencies }, current));
    await add(join(pkg.folder, 'tsconfig.json'), renderTsconfig({ ...pkg, siblings }, workspace));
    await add(join(pkg.folder, 'README.md'), renderReadme(pkg, packages));
  }
  const rootManifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  files.set(
    join(workspace, 'package.json'),
    `${JSON.stringify({ ...rootManifest, ...umbrellaFields('./standalone/ndkit/dist') }, null, 2)}\n`,
  );
  await add(join(workspace, 'docs/api.md'), renderReference(packages));
  const references = renderReferences(workspace, packages);
  await add(join(workspace, 'tsconfig.json'), JSON.stringify({ files: [], references }));
  return { files, problems: [...problems, ...findCycles(packages, workspace)] };
}

/** The paths in `files` whose content on disk differs. */
export function findStale(files) {
  return [...files.keys()].filter((path) => !existsSync(path) || readFileSync(path, 'utf8') !== files.get(path));
}
