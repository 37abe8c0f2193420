// Writes the AssemblyScript loops of each fold that has an expression, for each dtype that suits it.
// packages/wasm/src/reduce.ts says what they are given.
import { REDUCTIONS } from './tables.js';
import { bytesOf, LANES, rowsWrittenIn, VECTOR_BYTES } from './wasm-loops.js';

const PARAMETERS = '(columns: i32, length: i32, first: i32, step: i32, stride: i32): void';

/** A sum of doubles adds no more than this many vectors in a row to each of its four totals. */
const MOST_IN_A_ROW = 16;

/** The pieces of source that a fold's loops are made of, for one dtype. */
function partsOf(name, { result, operands }, type, source) {
  const [totalType, ...types] = [result, ...operands].map((slot) => (slot === 'T' ? type : slot));
  const [lane, width] = [LANES[totalType], bytesOf(totalType)];
  const has = (part) => source.includes(`function ${name}${part}<`);
  const call = (part, ...args) => `inline.always(folds.${name}${part}<${lane}>(${args.join(', ')}))`;
  const load = (dtype, region, at) =>
    dtype === totalType
      ? `v128.load(${width} * (${at}), ${region})`
      : `inline.always(loadAsDoubles<${LANES[dtype]}>(${region}, ${at}))`;
  const secondAt = (at) => `(step === 0 ? repeated : ${load(types[1], 'B', `b + ${at}`)})`;
  return {
    lane,
    width,
    lanes: VECTOR_BYTES / width,
    adds: result === 'float64',
    join: (a, b) => (has('Join') ? call('Join', a, b) : `v128.add<${lane}>(${a}, ${b})`),
    termAt: (at) => {
      const loaded = [load(type, 'A', `a + ${at}`), ...(types[1] ? [secondAt(at)] : [])];
      return has('Term') ? call('Term', ...loaded) : loaded[0];
    },
    setUp: types[1] ? `const repeated = f64x2.splat(<f64>load<${LANES[types[1]]}>(${bytesOf(types[1])} * b, B));` : '',
  };
}

function renderAlong(name, type, { lane, width, lanes, adds, join, termAt, setUp }) {
  const run = `${name}Run_${type}`;
  const totals = [0, 1, 2, 3].map((k) => `total${k}`);
  const halves = `if (length > ${4 * lanes * MOST_IN_A_ROW}) {
    const half = (length / 16 + 1) * 8;
    return ${join(`${run}(start, a, b, step, half)`, `${run}(start, a + half, b + half * step, step, length - half)`)};
  }`;
  return `function ${run}(start: v128, a: i32, b: i32, step: i32, length: i32): v128 {
  ${adds && type === 'float64' ? halves : ''}
  ${setUp}
  let ${totals.map((total) => `${total} = start`).join(', ')};
  let i = 0;
  for (; i + ${4 * lanes} <= length; i += ${4 * lanes}) {
    ${totals.map((total, k) => `${total} = ${join(total, termAt(`i + ${k * lanes}`))};`).join('\n    ')}
  }
  for (; i < length; i += ${lanes}) total0 = ${join('total0', `inline.always(firstBytes(${width} * (length - i), ${termAt('i')}, start))`)};
  return ${join(join(totals[0], totals[1]), join(totals[2], totals[3]))};
}

export function ${name}Along_${type}${PARAMETERS} {
  for (let column = 0; column < columns; column++) {
    const held = v128.load_splat<${lane}>(${width} * column, OUT);
    let total = ${run}(${adds ? 'i32x4.splat(0)' : 'held'}, column * length, column * stride, step, length);
    for (let bytes = 8; bytes >= ${width}; bytes >>= 1) total = ${join('total', 'inline.always(swapped(total, bytes))')};
    v128.store_lane<${lane}>(${width} * column, ${join('held', 'total')}, 0, OUT);
  }
}`;
}

function renderAcross(name, type, { width, lanes, join, termAt, setUp }, isScan) {
  // A row's last vector may reach into the next row, which a scan must leave as it is.
  const running = type === 'float32' ? 'f32x4.demote_f64x2_zero(total)' : 'total';
  const [bytes, at] = [bytesOf(type), `${bytesOf(type)} * (a + i)`];
  const keep = `if (i + 1 === columns) v128.store_lane<${LANES[type]}>(${at}, ${running}, 0, A);
      else ${bytes === 4 ? `v128.store64_lane(${at}, ${running}, 0, A)` : `v128.store(${at}, ${running}, A)`};`;
  return `export function ${name}Across_${type}${PARAMETERS} {
  for (let a = 0, b = 0; a < length * columns; a += columns, b += stride) {
    ${setUp}
    for (let i = 0; i < columns; i += ${lanes}) {
      const total = ${join(`v128.load(${width} * i, OUT)`, termAt('i'))};
      v128.store(${width} * i, total, OUT);
      ${isScan ? keep : ''}
    }
  }
}`;
}

/** The source of the loops, given that of assembly/folds.ts. Each step of a scan along a column waits for the last, so vectors cannot help it. */
export function renderFolds(source) {
  const loops = rowsWrittenIn(source, REDUCTIONS, /\w+(?=Term$|Join$)/).flatMap(([name, signature]) =>
    signature.types
      .filter((type) => type in LANES)
      .flatMap((type) => {
        const parts = partsOf(name, signature, type, source);
        const across = renderAcross(name, type, parts, signature.isScan);
        return signature.isScan ? [across] : [renderAlong(name, type, parts), across];
      }),
  );
  return `// Generated from packages/core/engine/src/reductions.ts and ../folds.ts.
import * as folds from '../folds';
import { firstBytes, loadAsDoubles, swapped } from '../lanes';
import { A, B, OUT } from '../regions';

${loops.join('\n\n')}\n`;
}
