// Writes an AssemblyScript loop for each cast, and for each operation that has an expression and each dtype that suits it.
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

/** V8 spends several instructions on each pass of a loop, so a pass takes this many vectors. */
const UNROLLED = 4;

/** These expressions are long enough to hide that. */
const DIVISIONS = ['floorDivide', 'remainder'];
const LONG_CASTS = ['float16_float32', 'float32_int32'];

export const times = (count, render) => Array.from({ length: count }, (_, k) => render(k));

/** How two elements become doubles, given their place. */
const AS_DOUBLES = {
  int8: (place) => `f64x2.convert_low_i32x4_s(i32x4.extend_low_i16x8_s(v128.load8x8_s(${place})))`,
  uint8: (place) => `f64x2.convert_low_i32x4_s(i32x4.extend_low_i16x8_s(v128.load8x8_u(${place})))`,
  int16: (place) => `f64x2.convert_low_i32x4_s(v128.load16x4_s(${place}))`,
  uint16: (place) => `f64x2.convert_low_i32x4_s(v128.load16x4_u(${place}))`,
  int32: (place) => `f64x2.convert_low_i32x4_s(v128.load64_zero(${place}))`,
  float32: (place) => `f64x2.promote_low_f32x4(v128.load64_zero(${place}))`,
};

/**
 * Loads elements of `dtype` into lanes of `working`, from `skipped` elements past the byte `at` of a region. What is constant
 * is kept apart from `at`, because only then does it become part of the instruction.
 */
export function renderLoad(dtype, working, region, at, skipped) {
  const place = `${at}, ${region} + ${skipped * bytesOf(dtype)}`;
  if (bytesOf(dtype) === bytesOf(working)) return `v128.load(${place})`;
  if (dtype === 'bool') return `inline.always(spreadMask(v128.load(${place}), ${bytesOf(working)}))`;
  return AS_DOUBLES[dtype](place);
}

/**
 * A loop that stores `valueAt(skipped)` in OUT. The operands are at `a`, `b` and `c` in their regions. An operand whose
 * `moves` is 0, and not -1, stays at the start of its region, as a scalar does. With `isHalf`, a value is half a vector.
 * A `shortcut` is a statement that runs first.
 */
function renderKernel(name, result, operands, valueAt, { isHalf = false, vectors = UNROLLED, shortcut = '' }) {
  const stored = isHalf ? VECTOR_BYTES / 2 : VECTOR_BYTES;
  const lanes = stored / bytesOf(result);
  const names = operands.map((_, i) => REGIONS[i].toLowerCase());
  const store = (k) => {
    const value = valueAt(k * lanes);
    return isHalf
      ? `v128.store64_lane(to, ${value}, 0, OUT + ${k * stored});`
      : `v128.store(to, ${value}, OUT + ${k * stored});`;
  };
  return `export function ${name}(count: i32, aMoves: i32, bMoves: i32, cMoves: i32): void {
  ${shortcut}
  for (let i = 0; i < count; i += ${vectors * lanes}) {
    const to = ${bytesOf(result)} * i, ${names.map((at, i) => `${at} = (${bytesOf(operands[i])} * i) & ${at}Moves`).join(', ')};
    ${times(vectors, store).join('\n    ')}
  }
}`;
}

function renderLoop(name, signature, type, lanesOf) {
  const [result, ...operands] = [signature.result, ...signature.operands].map((slot) => (slot === 'T' ? type : slot));
  // An operation that takes doubles works in them.
  const working = operands.includes('float64') ? 'float64' : type;
  const width = bytesOf(working);

  const valueAt = (at) => {
    const loads = operands.map((dtype, i) => renderLoad(dtype, working, REGIONS[i], REGIONS[i].toLowerCase(), at));
    return `inline.always(expressions.${name}<${lanesOf[working]}>(${loads.join(', ')}))`;
  };
  /** The tests of as many elements as a vector has lanes of `bytes`, narrowed to those lanes. */
  const testsAt = (at, bytes) => {
    if (bytes === width) return valueAt(at);
    const halves = [at, at + VECTOR_BYTES / bytes / 2].map((half) => testsAt(half, 2 * bytes)).join(', ');
    return bytes === 4 ? `v128.shuffle<i32>(${halves}, 0, 2, 4, 6)` : `v128.narrow<i${16 * bytes}>(${halves})`;
  };

  const render = (...rest) => renderKernel(`${name}_${type}`, result, operands, ...rest);
  if (result === 'bool') {
    return render((at) => `i8x16.abs(${testsAt(at, 1)})`, { vectors: Math.ceil(UNROLLED / width) });
  }
  if (bytesOf(result) < width) {
    return render((at) => `f32x4.demote_f64x2_zero(${valueAt(at)})`, { isHalf: true, vectors: 2 });
  }
  if (!DIVISIONS.includes(name)) return render(valueAt, {});
  const byScalar = `if (aMoves && !bMoves && dividedByScalar<${lanesOf[type]}>(count, ${name === 'remainder'})) return;`;
  return render(valueAt, { vectors: 1, shortcut: width <= 2 ? byScalar : '' });
}

/** The loops of assembly/casts.ts, and those to doubles. */
function renderCasts(source) {
  const written = [...source.matchAll(/^export function ((\w+)_(\w+))/gm)].map(([, name, from, to]) =>
    renderKernel(name, to, [from], (at) => `inline.always(casts.${name}(a + A + ${at * bytesOf(from)}))`, {
      vectors: LONG_CASTS.includes(name) || bytesOf(from) > 2 * bytesOf(to) ? 1 : UNROLLED,
    }),
  );
  const toDoubles = ['uint8', 'int16', 'uint16', 'int32', 'float32'].map((from) =>
    renderKernel(`${from}_float64`, 'float64', [from], (at) => renderLoad(from, 'float64', 'A', 'a', at), {}),
  );
  return [...written, ...toDoubles];
}

/** The rows of a table for which `source` exports a function. `pattern` finds the row's name in the function's. */
export function rowsWrittenIn(source, table, pattern) {
  const written = [...source.matchAll(/^export function (\w+)/gm)].map(([, name]) => name.match(pattern)?.[0] ?? name);
  const rows = acceleratedRows(table).filter(([name]) => written.includes(name));
  const stray = written.find((name) => !rows.some(([known]) => known === name));
  if (stray) throw new Error(`The expression ${stray} has no signature in packages/core/engine/src/.`);
  return rows;
}

/** The source of the loops, given that of assembly/expressions.ts and of assembly/casts.ts. */
export function renderLoops(expressions, casts) {
  const rows = rowsWrittenIn(expressions, OPERATIONS, /\w+/);
  const loops = rows.flatMap(([name, signature]) => {
    const lanesOf = signature.movesBits ? WORD_LANES : LANES;
    return signature.types.filter((type) => type in lanesOf).map((type) => renderLoop(name, signature, type, lanesOf));
  });
  return `// Generated from packages/core/engine/src/operations.ts, ../expressions.ts and ../casts.ts.
import * as casts from '../casts';
import { dividedByScalar } from '../divisors';
import * as expressions from '../expressions';
import { spreadMask } from '../lanes';
import { A, B, C, OUT } from '../regions';

${[...loops, ...renderCasts(casts)].join('\n\n')}\n`;
}
