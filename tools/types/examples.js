import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import test from 'tape';
import { root, write } from '../shell.js';
import { exampleFolder, listExamples } from '../testing/examples.js';
import { compile, COMPILERS } from './compilers.js';

/** Adds tests that the examples compile, just as they stand, as strict TypeScript. */
export function testExampleTypes(options) {
  const folder = join(exampleFolder(options), 'typed-examples');
  for (const version of Object.keys(COMPILERS)) {
    test(`the manual's examples compile under TypeScript ${version}`, (t) => {
      rmSync(folder, { recursive: true, force: true });
      const files = listExamples(options).flatMap(([file, blocks]) =>
        blocks.map((code, i) => {
          const path = join(folder, `${relative(root, file).replace(/\W/g, '-')}-${i + 1}.ts`);
          write(path, code);
          return path;
        }),
      );
      t.ok(files.length > 3, 'there are examples');
      t.deepEqual(compile(version, folder, files, { types: ['node'], lib: ['es2023', 'dom'] }).errors, []);
      t.end();
    });
  }
}
