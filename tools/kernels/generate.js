// V8 specialises a loop to the typed arrays that it has seen, and closures of one function share that record.
// So each kind of element gets its own copy of the source. The copies compress to a few bytes each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, write } from '../shell.js';

/** Pairs of dtypes take these copies as they first occur, and share them only once all are taken. */
const CAST_COPIES = 16;

const MOVE_WORD = '(target, to, source, from) => { target[to] = source[from]; }';
const MOVE_PAIR = `(target, to, source, from) => {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}`;
const MOVE_CAST = '(target, to, source, from) => { target[to] = encode(decode(source[from])); }';

/** In the order of a store's `mover`: words of 1, 2, 4 and 8 bytes, pairs of 4 and of 8, and any value. */
const MOVERS = [MOVE_WORD, MOVE_WORD, MOVE_WORD, MOVE_WORD, MOVE_PAIR, MOVE_PAIR, MOVE_WORD];

function generate(templateName, packagePath, renderMore = () => '') {
  const text = readFileSync(new URL(templateName, import.meta.url), 'utf8');
  const [declarations, template] = text.trim().replace(/;$/, '').split('export const template = ');
  const movers = MOVERS.map((move) => `(${template})(${move})`);
  write(
    join(root, 'packages', packagePath, 'src/generated/loops.ts'),
    `// Generated from tools/kernels/${templateName}.
${declarations}
export const MOVERS: readonly Loops[] = [${movers.join(',\n')}];
export const createWideLoops = ${template.replaceAll(' | 0', '').replace(/Math\.imul\((\w+), (\w+)\)/g, '$1 * $2')};
${renderMore(template)}`,
  );
}

generate('picked.ts', 'ndarray/base/gather');
generate('strided.ts', 'ndarray/base/engine', (template) => {
  const copies = Array(CAST_COPIES).fill(`(decode, encode) => (${template})(${MOVE_CAST})`);
  return `export type Convert = (value: unknown) => unknown;
export const CASTERS: readonly ((decode: Convert, encode: Convert) => Loops)[] = [${copies.join(',\n')}];\n`;
});
