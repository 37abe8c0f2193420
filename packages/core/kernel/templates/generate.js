// V8 specialises a loop to the typed arrays that it has seen, and closures of one function share that record.
// So each kind of element gets its own copy of the source. The copies compress to a few bytes each.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const output = new URL('../src/generated/', import.meta.url);

/** Pairs of dtypes take these copies as they first occur, and share them only once all are taken. */
const CAST_COPIES = 16;

const MOVE_WORD = '(target, to, source, from) => { target[to] = source[from]; }';
const MOVE_PAIR = `(target, to, source, from) => {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}`;
const MOVE_CAST = '(target, to, source, from) => { target[to] = encode(decode(source[from])); }';

/** In the order of a store's `mover`: words of 1, 2, 4 and 8 bytes, pairs of 4 and of 8, and any value. */
const MOVES = [MOVE_WORD, MOVE_WORD, MOVE_WORD, MOVE_WORD, MOVE_PAIR, MOVE_PAIR, MOVE_WORD];

const UNROLL_DECLARATION = /^(\/\*\*.*\n)?declare function unroll.*\n/m;

/** A loop whose whole body is `unroll(n, () => { body })`. Each is followed by a plain loop for what it leaves. */
const UNROLLED_LOOP = /^( *)(\S.*\{\n)\1 {2}unroll\((\d+), \(\) => \{\n([^]*?)^\1 {2}\}\);\n\1\}\n/gm;

/** `render` gets the template unrolled, and a wide one that is neither unrolled nor cut to 32 bits. */
function generate(name, render) {
  const text = readFileSync(new URL(name, import.meta.url), 'utf8').replace(UNROLL_DECLARATION, '');
  const [declarations, template] = text.trim().replace(/;$/, '').split('export const template = ');
  const narrow = template.replace(
    UNROLLED_LOOP,
    (_, indent, head, times, body) => `${indent}${head}${body.repeat(times)}${indent}}\n`,
  );
  const wide = template.replace(UNROLLED_LOOP, '').replaceAll(' | 0', '');
  mkdirSync(output, { recursive: true });
  writeFileSync(
    new URL(name, output),
    `// Generated from ../../templates/.\n${declarations}${render(`(${narrow})`, `(${wide})`)}`,
  );
}

const renderMovers = (narrow, wide) => `
export const MOVERS: readonly Loops[] = [${MOVES.map((move) => `${narrow}(${move})`).join(',\n')}];
export const createWideLoops = ${wide};
`;

const renderCasters = (narrow) => `
export type Convert = (value: unknown) => unknown;
export const CASTERS: readonly ((decode: Convert, encode: Convert) => Loops)[] = [
${Array(CAST_COPIES).fill(`(decode, encode) => ${narrow}(${MOVE_CAST})`).join(',\n')}];
`;

const renderListers = (narrow, wide) => `
export const NARROW: Listers = ${narrow}(Int32Array);
export const WIDE: Listers = ${wide}(Float64Array);
`;

generate('strided.ts', (narrow, wide) => renderMovers(narrow, wide) + renderCasters(narrow));
generate('picked.ts', renderMovers);
generate('offsets.ts', renderListers);
