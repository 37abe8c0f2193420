// Writes an AssemblyScript loop for each operation that has an expression, and each dtype that suits it.
import { acceleratedRows, DTYPE_TABLE, OPERATIONS } from './tables.js';

/** The dtypes that are common enough to repay the module's size, with the type of their lanes. */
export const LANES = {
  bool: 'u8',
  int8: 'i8',
  uint8: 'u8',
  int16: 'i16',
  uint16: 'u16',
  int32: 'i32',
  float32: 'f32',
  float64: 'f64',
};

/** An operation that only moves bits gets every size of word. */
const WORD_LANES = { uint8: 'u8', uint16: 'u16', uint32: 'u32', uint64: 'u64' };

const REGIONS = ['A', 'B', 'C'];
export const VECTOR_BYTES = 16;
export const bytesOf = (dtype) => DTYPE_TABLE[dtype][1];

function renderLoop(name, signature, type, lanesOf) {
  const [result, ...operands] = [signature.result, ...signature.operands].map((slot) => (slot === 'T' ? type : slot));
  // An operation that takes doubles works in them.
  const working = operands.includes('float64') ? 'float64' : type;
  const [lane, width] = [lanesOf[working], bytesOf(working)];

  const load = (dtype, region, at) => {
    if (bytesOf(dtype) === width) return `v128.load(${width} * (${at}), ${region})`;
    return dtype === 'bool'
      ? `inline.always(loadMask<${lane}>(${region} + ${at}))`
      : `inline.always(loadAsDoubles<${lanesOf[dtype]}>(${region}, ${at}))`;
  };
  const valueAt = (at) =>
    `inline.always(expressions.${name}<${lane}>(${operands.map((dtype, i) => load(dtype, REGIONS[i], at)).join(', ')}))`;
  /** The tests of as many elements as a vector has lanes of `bytes`, narrowed to those lanes. */
  const testsAt = (at, bytes) => {
    if (bytes === width) return valueAt(at);
    const halves = [at, `${at} + ${VECTOR_BYTES / bytes / 2}`].map((half) => testsAt(half, 2 * bytes)).join(', ');
    return bytes === 4 ? `v128.shuffle<i32>(${halves}, 0, 2, 4, 6)` : `v128.narrow<i${16 * bytes}>(${halves})`;
  };

  const [step, statement] =
    result === 'bool'
      ? [VECTOR_BYTES, `v128.store(i, i8x16.neg(${testsAt('i', 1)}), OUT)`]
      : bytesOf(result) === width
        ? [VECTOR_BYTES / width, `v128.store(${width} * i, ${valueAt('i')}, OUT)`]
        : [2, `v128.store64_lane(4 * i, f32x4.demote_f64x2_zero(${valueAt('i')}), 0, OUT)`];
  return `export function ${name}_${type}(count: i32): void {\n  for (let i = 0; i < count; i += ${step}) ${statement};\n}`;
}

/** The rows of a table for which `source` exports a function. `pattern` finds the row's name in the function's. */
export function rowsWrittenIn(source, table, pattern) {
  const written = [...source.matchAll(/^export function (\w+)/gm)].map(([, name]) => name.match(pattern)?.[0] ?? name);
  const rows = acceleratedRows(table).filter(([name]) => written.includes(name));
  const stray = written.find((name) => !rows.some(([known]) => known === name));
  if (stray) throw new Error(`The expression ${stray} has no signature in packages/core/engine/src/.`);
  return rows;
}

/** The source of the loops, given that of assembly/expressions.ts. */
export function renderLoops(expressions) {
  const rows = rowsWrittenIn(expressions, OPERATIONS, /\w+/);
  const loops = rows.flatMap(([name, signature]) => {
    const lanesOf = signature.movesBits ? WORD_LANES : LANES;
    return signature.types.filter((type) => type in lanesOf).map((type) => renderLoop(name, signature, type, lanesOf));
  });
  return `// Generated from packages/core/engine/src/operations.ts and ../expressions.ts.
import * as expressions from '../expressions';
import { loadAsDoubles, loadMask } from '../lanes';
import { A, B, C, OUT } from '../regions';

${loops.join('\n\n')}\n`;
}
