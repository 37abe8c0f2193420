import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { createRandom } from 'ndkit-tools/testing';
import { listFiles } from '../../packages/workspace.js';
import { root, write } from '../../shell.js';
import { compile, COMPILERS } from '../compilers.js';
import { everyPair, threeDeep } from '../nesting.js';

const folder = join(root, 'tools/build/types');
const expectations = listFiles(join(root, 'packages/types/test'), '.ts');

function compileText(version, text) {
  const file = join(folder, 'program.ts');
  write(file, text);
  return compile(version, folder, [file]);
}

for (const version of Object.keys(COMPILERS)) {
  test(`TypeScript ${version} infers the types that packages/types/test/ expects`, (t) => {
    // A file whose first line names a compiler option is checked with it on.
    const optionOf = (file) => /^\/\/ With (\w+)\./.exec(readFileSync(file, 'utf8'))?.[1];
    for (const option of new Set(expectations.map(optionOf))) {
      const files = expectations.filter((file) => optionOf(file) === option);
      const { errors, instantiations } = compile(version, folder, files, option && { [option]: true });
      t.deepEqual(errors, []);
      t.ok(instantiations < 500_000, `compile time stays ordinary: ${instantiations} instantiations`);
    }
    t.ok(expectations.length > 1);
    t.end();
  });

  test(`under TypeScript ${version}, the whole programs compile with no cast`, (t) => {
    const programs = join(root, 'docs/examples/programs.js');
    t.notOk(readFileSync(programs, 'utf8').includes('@type'));
    t.deepEqual(compile(version, folder, [programs], { allowJs: true, checkJs: true }).errors, []);
    t.end();
  });

  test(`under TypeScript ${version}, every call goes into every argument that suits it`, (t) => {
    t.deepEqual(compileText(version, everyPair()).errors.slice(0, 5), []);
    t.end();
  });

  test(`under TypeScript ${version}, calls nest three deep at an ordinary cost`, (t) => {
    for (const seed of [1, 2]) {
      const { errors, instantiations } = compileText(version, threeDeep(createRandom(seed).shuffle));
      t.deepEqual(errors.slice(0, 5), []);
      t.ok(instantiations < 500_000, `${instantiations} instantiations`);
    }
    t.end();
  });
}
