import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import test from 'tape';
import { listFiles, listPackages } from '../../packages/workspace.js';
import { root, run, write } from '../../shell.js';
import { scratchFolder } from '../../testing/scratch.js';

const packages = listPackages();
const tarballs = scratchFolder();
const manifestOf = (name) =>
  JSON.parse(readFileSync(join(packages.find((pkg) => pkg.name === name).folder, 'package.json'), 'utf8'));
const tarballOf = (name) => join(tarballs, `${name.replace('@ndkit/', 'ndkit-')}-${manifestOf(name).version}.tgz`);

function withDependencies(name, names = new Set()) {
  const siblings = Object.keys(manifestOf(name).dependencies ?? {}).filter((other) => other.startsWith('@ndkit/'));
  for (const sibling of siblings) if (!names.has(sibling)) withDependencies(sibling, names);
  return names.add(name);
}

/** Installs into a new project, then compiles and runs one TypeScript program as an ES module and as CommonJS. */
function installAndRun(specifiers, program, cwd = scratchFolder()) {
  write(join(cwd, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-package-lock', ...specifiers], { cwd });
  for (const ending of ['mts', 'cts']) write(join(cwd, `program.${ending}`), program);
  run('tsc', ['--strict', '--module', 'nodenext', '--lib', 'es2023,dom', 'program.mts', 'program.cts'], { cwd });
  return ['mjs', 'cjs'].map((ending) => run(process.execPath, [`program.${ending}`], { cwd }).trim());
}

const ONE_PACKAGE = `import { sliceAssign } from '@ndkit/ndarray-slice-assign';
const vector = (data: Float64Array, stride: number, offset: number) =>
  ({ dtype: 'float64', ndims: 1, data, shape: [3], strides: [stride], offset, order: 'row-major', flags: {}, get() {} }) as const;
const data = new Float64Array([1, 2, 3]);
// @ts-expect-error The types resolve.
const wrong = () => sliceAssign(1, 2);
console.log(sliceAssign(vector(data, -1, 2), vector(data, 1, 0), null).data.join());`;

const UMBRELLA = `import { decodeNpz, encodeNpz, get, native, type NDArray, set, zeros } from 'ndkit';
import slice, { slice as named } from 'ndkit/ndarray/slice';
const isNative = native.enable() && slice === named;
const x: NDArray<'int64', 2> = set(zeros([100, 100], { dtype: 'int64' }), 7, '::2');
const element: bigint = get(slice(x, -2, null), '0');
// @ts-expect-error The types resolve.
const wrong = () => get(x, '0, 0, 0');
console.log(isNative, element, decodeNpz(encodeNpz({ x })).x.length);`;

test('every package packs, and publint and attw are clean', async (t) => {
  run('pnpm', ['--recursive', '--filter', './packages/**', 'pack', '--pack-destination', tarballs]);
  t.equal(readdirSync(tarballs).length, packages.length);
  for (const { name } of packages) {
    const bytes = new Uint8Array(readFileSync(tarballOf(name)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    // Under `require`, bundlers get a forwarder to the ES module, so that it still gives the function.
    t.deepEqual(
      messages.filter(({ code }) => code !== 'EXPORTS_MODULE_SHOULD_BE_ESM'),
      [],
      `publint ${name}`,
    );
    t.deepEqual((await checkPackage(createPackageFromTarballData(bytes))).problems, [], `attw ${name}`);
  }
});

test("the add-on's package holds every binary that has been built", (t) => {
  const packed = run('tar', ['-tzf', tarballOf('@ndkit/native')]).match(/prebuilds\/.*/g);
  const built = readdirSync(join(root, 'packages/native/prebuilds')).map((target) => `prebuilds/${target}/ndkit.node`);
  t.deepEqual(packed.sort(), built.sort());
  t.end();
});

test('one command packs a package that works with only its own dependencies', (t) => {
  const folder = scratchFolder();
  run(process.execPath, ['tools/packages/pack.js', 'ndarray/slice-assign', folder]);
  t.equal(readdirSync(folder).length, withDependencies('@ndkit/ndarray-slice-assign').size);
  t.deepEqual(installAndRun(listFiles(folder, '.tgz'), ONE_PACKAGE), ['3,2,1', '3,2,1']);
  t.end();
});

const IN_JEST = `const { array, decodeNpz, encodeNpz, get, native, ndarray, openNpz, read, set } = require('ndkit');
const slice = require('ndkit/ndarray/slice');
test('ndkit', async () => {
  expect(native.enable()).toBe(true);
  for (const dtype of ['float64', 'float16', 'complex64', 'int64']) {
    const used = array([1, 2, 1], { dtype });
    set(used, get(used, '::-1'));
    expect(used).toEqual(array([1, 2, 1], { dtype }));
    expect(used).not.toEqual(array([1, 2, 2], { dtype }));
    expect(slice(used, null)).toBeInstanceOf(ndarray);
    expect(decodeNpz(encodeNpz(new Map([['a', used]]))).a).toEqual(used);
    expect(await read((await openNpz(encodeNpz({ used }))).used)).toEqual(used);
  }
});`;

const MIXED = `import { createRequire } from 'node:module';
import { Slice } from 'ndkit';
const require = createRequire(import.meta.url);
const own = await import('ndkit/slice/ctor');
console.log([require('ndkit').Slice, require('ndkit/slice/ctor'), own.default].every((other) => other === Slice));`;

const SOURCES = {
  tarballs: () => [...withDependencies('ndkit')].map(tarballOf),
  'the last commit, by a git URL': () => [`git+${pathToFileURL(root)}`],
};

for (const [source, listSpecifiers] of Object.entries(SOURCES)) {
  test(`the umbrella works from ${source}: with the add-on and the command, in Jest, and under node10`, (t) => {
    const cwd = scratchFolder();
    t.deepEqual(installAndRun(listSpecifiers(), UMBRELLA, cwd), Array(2).fill('true 7n 10000'));
    t.match(run('npx', ['--no', '--', 'ndkit', '--help'], { cwd }), /^Usage: ndkit/);
    write(join(cwd, 'mixed.mjs'), MIXED);
    t.equal(run(process.execPath, ['mixed.mjs'], { cwd }), 'true\n');
    write(join(cwd, 'a.test.js'), IN_JEST);
    t.equal(JSON.parse(run('jest', ['--json'], { cwd })).numPassedTests, 1);
    write(join(cwd, 'old.ts'), UMBRELLA);
    const node10 = ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0'];
    run('tsc', ['--strict', ...node10, '--lib', 'es2023,dom', 'old.ts'], { cwd });
    t.equal(run(process.execPath, ['old.js'], { cwd }), 'true 7n 10000\n');
    t.end();
  });
}

test(
  'where the add-on cannot compile, an install says so in one line, and accelerate() gives WebAssembly',
  { skip: process.platform !== 'linux' },
  (t) => {
    const cwd = scratchFolder();
    write(join(cwd, 'package.json'), '{ "private": true }');
    // `script` gives the install a terminal, as a person's has.
    const install = `npm install --no-package-lock --no-progress git+${pathToFileURL(root)}`;
    const printed = run('script', ['-qec', install, '/dev/null'], { cwd, env: { CXX: 'false' } });
    t.equal(printed.split('\n').filter((line) => /add-on|gyp/.test(line)).length, 1, printed);
    t.match(printed, /ndkit: the add-on cannot be compiled here .* gives WebAssembly/);
    t.equal(run(process.execPath, ['-e', "require('ndkit').accelerate().then(console.log)"], { cwd }), 'wasm\n');
    t.end();
  },
);

test('changeset version carries a change through the dependency graph', (t) => {
  const cwd = scratchFolder();
  const names = [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    ...packages.map(({ path }) => `packages/${path}/package.json`),
  ];
  for (const name of names) write(join(cwd, name), readFileSync(join(root, name)));
  write(join(cwd, '.changeset/trial.md'), "---\n'@ndkit/ndarray-base-slice': major\n---\n\nA trial.\n");
  run('changeset', ['version'], { cwd });
  const hasChanged = (path) =>
    readFileSync(join(cwd, path, 'package.json'), 'utf8') !== readFileSync(join(root, path, 'package.json'), 'utf8');
  t.deepEqual(
    ['ndarray/base/slice', 'ndarray/slice-to', 'ndkit', 'slice/ctor'].map((path) => hasChanged(`packages/${path}`)),
    [true, true, true, false],
  );
  t.end();
});
