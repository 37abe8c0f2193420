// V8 specialises a loop to the typed arrays that it has seen, and closures of one function share that record.
// So each kind of element gets its own copy of the source. The copies compress to a few bytes each.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const output = new URL('../src/generated/', import.meta.url);

const MOVE_WORD = 'target[to] = source[from];';
const MOVE_PAIR = 'target[2 * to] = source[2 * from]; target[2 * to + 1] = source[2 * from + 1];';

/** How each kind of word is moved. */
const MOVES = {
  uint8: MOVE_WORD,
  uint16: MOVE_WORD,
  int32: MOVE_WORD,
  float64: MOVE_WORD,
  int32Pair: MOVE_PAIR,
  float64Pair: MOVE_PAIR,
  value: MOVE_WORD,
};

/** V8 inlines only so much into one function, so a loop that calls out for each element is unrolled less. */
const UNROLLED = { withoutCalls: 16, withCalls: 4 };

/** Each kind of cast: how many specialisations it has, the functions that it calls, and what it does to one element. */
const CASTS = {
  PLAIN_CASTERS: { count: 16, calls: [], move: MOVE_WORD },
  CONVERTERS: { count: 8, calls: ['convert'], move: 'target[to] = convert(source[from]);' },
  RESCALERS: { count: 6, unrolled: 8, calls: ['convert'], move: 'target[to] = convert(source[from]);' },
  // A 64-bit integer is two words.
  JOINERS: {
    count: 4,
    calls: ['convert'],
    move: 'target[to] = convert(source[2 * from + LOW], source[2 * from + HIGH]);',
  },
  SPLITTERS: {
    count: 4,
    calls: ['convert', 'high'],
    move: '{ const value = convert(source[from]); target[2 * to + LOW] = value; target[2 * to + HIGH] = high!(value); }',
  },
};

/** How many specialisations each of the other templates has. */
const SPECIALISED = { callback: 16, extreme: 18, scan: 3, order: 16 };

/** These have no signature, and are run on only one or two sets of dtypes. */
const SELDOM_VARIED = /exactTotal|isInSet|isInTable|nanComplex|bigintDot/;

/** Each operation and fold has its own, so an import carries only those that it can use. This is how many, by its row of types. */
const countFor = (row) =>
  /REALS|WORDS|SUMMED/.test(row) ? 9 : row.includes('null') && !SELDOM_VARIED.test(row) ? 6 : 2;

/** V8 checks the arrays once a pass, which shows beside a cheap expression. Bundles have room for longer passes only in these. */
const stepsPerPass = (name) => (/^(rescaleByNumbers|less|lessEqual|equal|notEqual)$/.test(name) ? 8 : 4);

/** What a template declares for this script to fill in. */
const DIRECTIVES = /^(\/\*\*.*\n)?declare (function unroll|function if[A-Z]|const UNROLLED).*\n/gm;

/** A loop whose whole body is `unroll(n, () => { body })`. Each is followed by a plain loop for what it leaves. A `return` in the body ends it. They may nest. */
const UNROLLED_LOOP = /^( *)(\S.*\{\n)\1 {2}unroll\((\w+), \(\) => \{\n([^]*?)^\1 {2}\}\);\n\1\}\n/gm;

/** For offsets of 32 bits. `unrolled` is the value of the template's `UNROLLED`. */
function for32Bits(template, unrolled = UNROLLED.withoutCalls) {
  const writeOut = (_, indent, head, times, body) =>
    `${indent}${head}${body.replace(UNROLLED_LOOP, writeOut).replaceAll('return;', 'break;').repeat(times)}${indent}}\n`;
  return `(${template.replace(/\bUNROLLED\b/g, unrolled).replace(UNROLLED_LOOP, writeOut)})`;
}

/** For buffers of 2^31 elements or more, whose loops wait for memory, and so are not unrolled. */
const for64Bits = (template) =>
  `(${template
    .replace(UNROLLED_LOOP, '')
    .replaceAll(' | 0', '')
    .replace(/Math\.imul\((\w+), (\w+)\)/g, '$1 * $2')})`;

const UNROLLED_PICKS = /^( *)unrollPicks\(\(entry\) => \{\n([^]*?)^\1\}\);\n/gm;

/** After a store, V8 checks again that no array has been detached, so all indices are read first. Seen as unsigned, a negative one is too large. */
function writeOutPicks(_, indent, body) {
  const names = [...'abcdefgh'];
  const line = (code) => `${indent}  ${code}\n`;
  const reads = names.map((name, k) => line(`const ${name} = entries[i${k ? ` + ${k}` : ''}];`));
  const check = (some) => line(`if (checks && (${some.map((name) => `${name} >>> 0 >= size`).join(' || ')})) return;`);
  const moves = names.map((name) => body.replace(/\bentry\b/g, name));
  const lines = [...reads, check(names.slice(0, 4)), check(names.slice(4)), ...moves, line('i = (i + 8) | 0;')];
  return `${indent}unroll(1, () => {\n${lines.join('')}${indent}});\n`;
}

/** The second or third operand's parameter, a line that assigns something of it, and any use of it, such as `ifThird(thirds[i])`. */
const OPERAND_PARAMETER = /, (second|third)s(?=[,)])/g;
const OPERAND_ASSIGNMENT = /^ *(?:const |let )?\w+ = if(Second|Third)\(.*\n/gm;
const OPERAND_USE = /\bif(Second|Third)\(((?:[^()]|\([^()]*\))*)\)/g;

/** How many operands each operation with no signature has, since its row does not say. */
const OPERAND_COUNTS = {
  exactTotal: 2,
  wrapIndex: 2,
  clampIndex: 2,
  rescaleByNumbers: 1,
  isInSorted: 1,
  isInTable: 1,
  isInPerfectTable: 1,
  isInSet: 1,
  isFlagged: 1,
  search: 1,
  searchDoubles: 1,
  searchByReading: 1,
};

/** A row that is in neither has all three. */
const operandsIn = (row) =>
  /operands: \[(.*?)\]/.exec(row)?.[1].split(',').length ?? OPERAND_COUNTS[/\w+/.exec(row)[0]] ?? 3;

function forOperands(template, row) {
  const has = (nth) => operandsIn(row) >= (/second/i.test(nth) ? 2 : 3);
  return template
    .replace(OPERAND_PARAMETER, (parameter, nth) => (has(nth) ? parameter : ''))
    .replace(OPERAND_ASSIGNMENT, (line, nth) => (has(nth) ? line : ''))
    .replace(OPERAND_USE, (_, nth, use) => (has(nth) ? use : '0'));
}

const repeat = (count, code) => `[${Array(count).fill(code).join(',\n')}]`;

function generate(name, render) {
  const text = readFileSync(new URL(name, import.meta.url), 'utf8').replace(DIRECTIVES, '');
  const [declarations, template] = text.trim().replace(/;$/, '').split('export const template = ');
  mkdirSync(output, { recursive: true });
  const code = `${declarations.replaceAll("'../src/", "'../")}${render(template)}`;
  writeFileSync(new URL(name, output), `// Generated from ../../templates/.\n${code}\n`);
}

const toMove = (statement) => `(target, to, source, from) => { ${statement} }`;

/** A table of loops by kind of word. Each is made from its move, and `more` arguments. */
function renderWordLoops(template, name, ...more) {
  const make = ([kind, move]) => `${kind}: ${for32Bits(template)}(${[toMove(move), ...more]})`;
  return `export const ${name} = {${Object.entries(MOVES).map(make).join(',\n')}};\n`;
}

const renderLoops64 = (template) => `export const createLoops64 = ${for64Bits(template)};`;

function renderCasters(template, name, { count, calls, move, unrolled }) {
  const loops = for32Bits(template, unrolled ?? (calls.length > 0 ? UNROLLED.withCalls : UNROLLED.withoutCalls));
  // With the parameters around the move alone, every copy of the loops is minified to the same text.
  return `\nexport const ${name}: Caster[] = ${repeat(count, `[${loops}, (${calls}) => ${toMove(move)}]`)};`;
}

generate('strided.ts', (template) =>
  [
    "import { HALVES } from '../words.js'; const [LOW, HIGH] = HALVES;",
    renderWordLoops(template, 'WORD_LOOPS'),
    renderLoops64(template),
    ...Object.entries(CASTS).map((cast) => renderCasters(template, ...cast)),
  ].join(''),
);
generate('picked.ts', (source) => {
  const template = source.replace(UNROLLED_PICKS, writeOutPicks);
  return [
    renderWordLoops(template, 'OFFSET_LOOPS', false),
    renderWordLoops(template, 'INDEX_LOOPS', true),
    renderLoops64(template),
  ].join('');
});
generate(
  'offsets.ts',
  (template) => `
export const LOOPS_32: Listers = ${for32Bits(template)}(Int32Array);
export const LOOPS_64: Listers = ${for64Bits(template)}(Float64Array);`,
);

/** Exports the loops of each row of a table in core/engine, as `ADD_LOOPS` for `add`. */
function renderTable(template, file, kind) {
  const table = readFileSync(new URL(`../../engine/src/${file}`, import.meta.url), 'utf8');
  // Loops that are alike have to lie together for gzip to see it.
  const rows = [...table.matchAll(/^ {2}(\w+):.*/gm)].sort(([a], [b]) => operandsIn(a) - operandsIn(b));
  const lists = rows.map(([row, name]) => {
    const constant = `${name.replace(/(?<=[a-z])[A-Z](?!\b)/g, '_$&').toUpperCase()}_LOOPS`;
    const specialisations = repeat(countFor(row), for32Bits(forOperands(template, row), stepsPerPass(name)));
    return `export const ${constant}: ${kind}Loops = { name: '${name}', specialisations: ${specialisations} };`;
  });
  return lists.join('\n');
}

generate('elementwise.ts', (template) => renderTable(template, 'operations.ts', 'Operation'));
generate(
  'fold.ts',
  (template) => `${renderTable(template, 'reductions.ts', 'Fold')}
export const FOLD_64: FoldSpecialisation = ${for64Bits(template)};`,
);
for (const [name, count] of Object.entries(SPECIALISED)) {
  generate(
    `${name}.ts`,
    (template) => `
export const SPECIALISATIONS: Specialisation[] = ${repeat(count, for32Bits(template))};
export const SPECIALISATION_64: Specialisation = ${for64Bits(template)};`,
  );
}
