import { join } from 'node:path';
import test from 'tape';
import ts from 'typescript';
import { listFiles } from '../packages/workspace.js';
import { root } from '../shell.js';

test('the compiler infers the types that packages/types/test/ expects', (t) => {
  const files = listFiles(join(root, 'packages/types/test'), '.ts');
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    skipLibCheck: true,
  };
  const program = ts.createProgram(files, options);
  const messages = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200)}`;
  });
  t.ok(files.length > 1);
  t.deepEqual(messages, []);
  t.ok(
    program.getInstantiationCount() < 300_000,
    `compile time stays ordinary: ${program.getInstantiationCount()} instantiations`,
  );
  t.end();
});
