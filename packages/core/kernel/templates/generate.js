// V8 specialises a loop to the typed arrays that it has seen, and closures of one function share that record.
// So each kind of element gets its own copy of the source. The copies compress to a few bytes each.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const output = new URL('../src/generated/', import.meta.url);

const MOVE_WORD = 'target[to] = source[from];';
const MOVE_PAIR = 'target[2 * to] = source[2 * from]; target[2 * to + 1] = source[2 * from + 1];';

/** In the order of a store's `mover`: words of 1, 2, 4 and 8 bytes, pairs of 4 and of 8, and any value. */
const MOVES = [MOVE_WORD, MOVE_WORD, MOVE_WORD, MOVE_WORD, MOVE_PAIR, MOVE_PAIR, MOVE_WORD];

/** Each kind of cast: how many copies it has, and what it does to one element. 64-bit integers are two words. */
const CASTS = {
  PLAIN_CASTERS: [16, MOVE_WORD],
  CONVERTERS: [8, 'target[to] = convert(source[from]);'],
  JOINERS: [4, 'target[to] = convert(source[2 * from + LOW], source[2 * from + HIGH]);'],
  SPLITTERS: [
    4,
    '{ const value = convert(source[from]); target[2 * to + LOW] = value; target[2 * to + HIGH] = high!(value); }',
  ],
};

/** V8 inlines only so much into one function, so a loop that calls out for each element is unrolled less. */
const UNROLLED_WITH_CALLS = '4';

const UNROLL_DECLARATION = /^(\/\*\*.*\n)?declare function unroll.*\n/m;

/** A loop whose whole body is `unroll(n, () => { body })`. Each is followed by a plain loop for what it leaves. A `return` in the body ends it. */
const UNROLLED_LOOP = /^( *)(\S.*\{\n)\1 {2}unroll\((\d+), \(\) => \{\n([^]*?)^\1 {2}\}\);\n\1\}\n/gm;

const unrolled = (template) =>
  `(${template.replace(UNROLLED_LOOP, (_, indent, head, times, body) => `${indent}${head}${body.replaceAll('return;', 'break;').repeat(times)}${indent}}\n`)})`;

/** For buffers of 2^31 elements or more: neither unrolled nor cut to 32 bits. */
const wide = (template) => `(${template.replace(UNROLLED_LOOP, '').replaceAll(' | 0', '')})`;

const repeat = (count, code) => `[${Array(count).fill(code).join(',\n')}]`;

function generate(name, render) {
  const text = readFileSync(new URL(name, import.meta.url), 'utf8').replace(UNROLL_DECLARATION, '');
  const [declarations, template] = text.trim().replace(/;$/, '').split('export const template = ');
  mkdirSync(output, { recursive: true });
  const code = `${declarations.replaceAll("'../src/", "'../")}${render(template)}`;
  writeFileSync(new URL(name, output), `// Generated from ../../templates/.\n${code}\n`);
}

const toMove = (statement) => `(target, to, source, from) => { ${statement} }`;

const renderMovers = (template) => `
export const MOVERS: readonly Loops[] = [${MOVES.map((move) => `${unrolled(template)}(${toMove(move)})`).join(',\n')}];
export const createWideLoops = ${wide(template)};`;

function renderCasters(template, name, [count, statement]) {
  const loops = statement.includes('convert') ? template.replaceAll('16', UNROLLED_WITH_CALLS) : template;
  // With the parameters around the move alone, every copy of the loops is minified to the same text.
  const parameters = ['convert', 'high'].filter((parameter) => statement.includes(parameter));
  const copy = `[${unrolled(loops)}, (${parameters}) => ${toMove(statement)}]`;
  return `\nexport const ${name}: Caster[] = ${repeat(count, copy)};`;
}

generate('strided.ts', (template) =>
  [
    "import { HALVES } from '../words.js'; const [LOW, HIGH] = HALVES;",
    renderMovers(template),
    ...Object.entries(CASTS).map((cast) => renderCasters(template, ...cast)),
  ].join(''),
);
generate('picked.ts', renderMovers);
generate(
  'offsets.ts',
  (template) => `
export const NARROW: Listers = ${unrolled(template)}(Int32Array);
export const WIDE: Listers = ${wide(template)}(Float64Array);`,
);

for (const [name, count] of Object.entries({ elementwise: 40, callback: 16, reduce: 24, order: 16 })) {
  generate(
    `${name}.ts`,
    (template) =>
      `export const COPIES: Copy[] = ${repeat(count, unrolled(template))};\nexport const WIDE_COPY: Copy = ${wide(template)};`,
  );
}
