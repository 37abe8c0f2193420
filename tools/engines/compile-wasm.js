// Compiles packages/wasm/assembly/, and writes the module into the package's source as text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { root, write } from '../shell.js';
import { renderFolds } from './wasm-folds.js';
import { renderLoops } from './wasm-loops.js';

const folder = join(root, 'packages/wasm');
// Whatever data the compiler keeps goes above the regions of assembly/regions.ts.
const flags =
  '--outFile module --optimizeLevel 3 --runtime stub --enable simd --converge --noAssert --memoryBase 8920000 --initialMemory 137 --maximumMemory 137';
const readSource = (name) => readFileSync(join(folder, 'assembly', name), 'utf8');
write(join(folder, 'assembly/generated/loops.ts'), renderLoops(readSource('expressions.ts'), readSource('casts.ts')));
write(join(folder, 'assembly/generated/fold-loops.ts'), renderFolds(readSource('folds.ts')));

/** The reverse of `decodeBytes` in packages/wasm/src/decode.ts, which describes the format. */
const encodeBytes = (bytes) =>
  Array.from(bytes, (byte) => (byte + 3) % 256)
    .flatMap((value) => (value < 88 ? [value] : [87 + Math.floor(value / 88), value % 88]))
    .map((digit) => String.fromCharCode(35 + digit))
    .join('');

/** In the order of their text, functions that are alike lie near enough for gzip to see it. */
function sortFunctions(bytes) {
  const text = binaryen.readBinary(bytes).emitText();
  const [head, ...functions] = text.replace(/\)\s*$/, '').split(/^(?= \(func )/m);
  const withoutName = (source) => source.replace(/\$\w+/, '');
  functions.sort((a, b) => (withoutName(a) > withoutName(b)) - (withoutName(a) < withoutName(b)));
  return binaryen.parseText(`${head}${functions.join('')})`).emitBinary();
}

let binary;
const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', folder, ...flags.split(' ')], {
  writeFile: (_, contents) => (binary = contents),
});
if (error) {
  console.error(String(stderr));
  process.exit(1);
}
write(
  join(folder, 'src/generated/module.ts'),
  `// Generated from ../../assembly/.\nexport const MODULE: string = ${JSON.stringify(encodeBytes(sortFunctions(binary)))};\n`,
);
