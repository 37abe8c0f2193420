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
  '--outFile module --optimizeLevel 3 --runtime stub --enable simd --converge --noAssert --memoryBase 13115000 --initialMemory 201 --maximumMemory 201';
const readSource = (name) => readFileSync(join(folder, 'assembly', name), 'utf8');
write(join(folder, 'assembly/generated/loops.ts'), renderLoops(readSource('expressions.ts'), readSource('casts.ts')));
write(join(folder, 'assembly/generated/fold-loops.ts'), renderFolds(readSource('folds.ts')));

/** The reverse of `decodeBytes` in packages/wasm/src/decode.ts, which describes the format. */
const encodeBytes = (bytes) =>
  Array.from(bytes, (byte) => (byte + 3) % 256)
    .flatMap((value) => (value < 88 ? [value] : [87 + Math.floor(value / 88), value % 88]))
    .map((digit) => String.fromCharCode(35 + digit))
    .join('');

/** Each run of three instructions in a function's text. */
function phrasesOf(source) {
  const lines = source.match(/\(.*/g);
  return new Set(lines.slice(1).map((_, i) => lines.slice(i + 1, i + 4).join()));
}

/** The share of their phrases that two functions have in common. */
function likeness(a, b) {
  const common = [...a].filter((phrase) => b.has(phrase)).length;
  return common / (a.size + b.size - common);
}

/** Follows each function by the one that is most like it, so that gzip finds their repeats close together. */
function sortFunctions(bytes) {
  const text = binaryen.readBinary(bytes).emitText();
  const [head, ...functions] = text.replace(/\)\s*$/, '').split(/^(?= \(func )/m);
  const left = functions.map((source) => ({ source, phrases: phrasesOf(source) }));
  const sorted = left.splice(0, 1);
  while (left.length > 0) {
    const scores = left.map(({ phrases }) => likeness(phrases, sorted.at(-1).phrases));
    sorted.push(...left.splice(scores.indexOf(Math.max(...scores)), 1));
  }
  return binaryen.parseText(`${head}${sorted.map(({ source }) => source).join('')})`).emitBinary();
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
