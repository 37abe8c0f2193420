// Writes the AssemblyScript loops of each fold that has an expression, for each dtype that suits it.
// packages/wasm/src/reduce.ts says what they are given.
import { REDUCTIONS } from './tables.js';
import { bytesOf, LANES, renderLoad, rowsWrittenIn, times, VECTOR_BYTES } from './wasm-loops.js';

const PARAMETERS = '(columns: i32, length: i32, first: i32, step: i32, stride: i32, start: i32): void';

/** A sum of doubles adds no more than this many vectors in a row to each of its four totals. */
const MOST_IN_A_ROW = 16;

/** The pieces of source that a fold's loops are made of, for one dtype. */
function partsOf(name, { result, operands }, type, source) {
  const [totalType, ...types] = [result, ...operands].map((slot) => (slot === 'T' ? type : slot));
  const [lane, width] = [LANES[totalType], bytesOf(totalType)];
  const has = (part) => source.includes(`function ${name}${part}<`);
  const call = (part, ...args) => `inline.always(folds.${name}${part}<${lane}>(${args.join(', ')}))`;
  return {
    lane,
    width,
    lanes: VECTOR_BYTES / width,
    adds: result === 'float64',
    join: (a, b) => (has('Join') ? call('Join', a, b) : `v128.add<${lane}>(${a}, ${b})`),
    /** Declares where a pass of a loop finds some rows of the first operand, and the second. */
    placesOf: (rows) =>
      `const ${times(rows, (row) => `a${row} = ${row > 0 ? `a${row - 1} + ${bytesOf(type)} * columns` : `${bytesOf(type)} * (a + i)`}`)}${types[1] ? `, b0 = ${bytesOf(types[1])} * (b + i)` : ''};`,
    /** The code that `render` writes, given the term some elements along a row. A second operand gets it once repeated and once not. */
    withTerms(render) {
      const termWith =
        (secondAt) =>
        (skipped, row = 0) => {
          const first = renderLoad(type, totalType, 'A', `a${row}`, skipped);
          return has('Term') ? call('Term', first, ...(secondAt ? [secondAt(skipped)] : [])) : first;
        };
      if (!types[1]) return render(termWith());
      return `if (step === 0) {
    const repeated = f64x2.splat(<f64>load<${LANES[types[1]]}>(${bytesOf(types[1])} * b, B));
    ${render(termWith(() => 'repeated'))}
  } else {
    ${render(termWith((skipped) => renderLoad(types[1], totalType, 'B', 'b0', skipped)))}
  }`;
    },
  };
}

function renderAlong(name, type, { lane, width, lanes, adds, join, placesOf, withTerms }) {
  const run = `${name}Run_${type}`;
  const totals = [0, 1, 2, 3].map((k) => `total${k}`);
  const halves = `if (length > ${4 * lanes * MOST_IN_A_ROW}) {
    const half = (length / 16 + 1) * 8;
    return ${join(`${run}(start, a, b, step, half)`, `${run}(start, a + half, b + half * step, step, length - half)`)};
  }`;
  const renderLoops = (termAt) => `for (; i + ${4 * lanes} <= length; i += ${4 * lanes}) {
    ${placesOf(1)}
    ${totals.map((total, k) => `${total} = ${join(total, termAt(k * lanes))};`).join('\n    ')}
  }
  for (; i < length; i += ${lanes}) {
    ${placesOf(1)}
    total0 = ${join('total0', `inline.always(firstBytes(${width} * (length - i), ${termAt(0)}, start))`)};
  }`;
  return `function ${run}(start: v128, a: i32, b: i32, step: i32, length: i32): v128 {
  ${adds && type === 'float64' ? halves : ''}
  let ${totals.map((total) => `${total} = start`).join(', ')};
  let i = 0;
  ${withTerms(renderLoops)}
  return ${join(join(totals[0], totals[1]), join(totals[2], totals[3]))};
}

export function ${name}Along_${type}${PARAMETERS} {
  for (let column = 0; column < columns; column++) {
    const held = v128.load_splat<${lane}>(${width} * column, OUT);
    let total = ${run}(${adds ? 'i32x4.splat(0)' : 'held'}, column * length, start + column * stride, step, length);
    for (let bytes = 8; bytes >= ${width}; bytes >>= 1) total = ${join('total', 'inline.always(swapped(total, bytes))')};
    v128.store_lane<${lane}>(${width} * column, ${join('held', 'total')}, 0, OUT);
  }
}`;
}

function renderAcross(name, type, { width, lanes, join, placesOf, withTerms }, { isScan, operands }) {
  // A row's last vector may reach into the next row, which a scan must leave as it is.
  const running = type === 'float32' ? 'f32x4.demote_f64x2_zero(total)' : 'total';
  const keep = `if (i + 1 === columns) v128.store_lane<${LANES[type]}>(a0, ${running}, 0, A);
      else ${bytesOf(type) === 4 ? `v128.store64_lane(a0, ${running}, 0, A)` : `v128.store(a0, ${running}, A)`};`;
  const renderRows = (rows) => {
    const renderLoop = (termAt) => `for (let i = 0; i < columns; i += ${lanes}) {
      ${placesOf(rows)}
      let total = v128.load(${width} * i, OUT);
      ${times(rows, (row) => `total = ${join('total', termAt(0, row))};`).join('\n      ')}
      v128.store(${width} * i, total, OUT);
      ${isScan ? keep : ''}
    }`;
    return `for (; a + ${rows} * columns <= length * columns; a += ${rows} * columns, b += stride) {
    ${withTerms(renderLoop)}
  }`;
  };
  // Several rows at once save loads and stores of the totals.
  return `export function ${name}Across_${type}${PARAMETERS} {
  let a = 0, b = start;
  ${(isScan || operands.length > 1 ? [1] : [4, 1]).map(renderRows).join('\n  ')}
}`;
}

/** The entry points of assembly/extremes.ts. Across columns, its elements have to be as wide as their indices. */
const renderSearches = () =>
  ['argmax', 'argmin'].flatMap((name) =>
    REDUCTIONS[name].types
      .filter((type) => type in LANES)
      .flatMap((type) =>
        Object.entries({ Along: 'seekAlong', ...(bytesOf(type) === 4 && { Across: 'seekInRows' }) }).map(
          ([way, loop]) => `export function ${name}${way}_${type}${PARAMETERS} {
  inline.always(${loop}<${LANES[type]}>(${name === 'argmax'}, columns, length, first));
}`,
        ),
      ),
  );

/** The source of the loops, given that of assembly/folds.ts. Each step of a scan along a column waits for the last, so vectors cannot help it. */
export function renderFolds(source) {
  const loops = rowsWrittenIn(source, REDUCTIONS, /\w+(?=Term$|Join$)/).flatMap(([name, signature]) =>
    signature.types
      .filter((type) => type in LANES)
      .flatMap((type) => {
        const parts = partsOf(name, signature, type, source);
        const across = renderAcross(name, type, parts, signature);
        return signature.isScan ? [across] : [renderAlong(name, type, parts), across];
      }),
  );
  return `// Generated from packages/core/engine/src/reductions.ts and ../folds.ts.
import { seekAlong, seekInRows } from '../extremes';
import * as folds from '../folds';
import { firstBytes, swapped } from '../lanes';
import { A, B, OUT } from '../regions';

${[...loops, ...renderSearches()].join('\n\n')}\n`;
}
