// Writes the loop that a compiler would for one call: its dtypes, sizes, strides and scalars are constants, and its result exists.
// It is a floor for the JavaScript engine, which has to serve every call with the same code, and so may not generate any.
import { agree, checksum, countOf } from './data.js';

const binary = (operator) => [(a, b) => `${a} ${operator} ${b}`];
const test = (operator) => [(a, b) => `+(${a} ${operator} ${b})`];
const applied = (name) => [(...values) => `Math.${name}(${values})`];
const LEAST = [...applied('min'), (a, b) => `${b} < ${a} ? ${b} : ${a}`];
const MOST = [...applied('max'), (a, b) => `${b} > ${a} ? ${b} : ${a}`];

/** The ways to write one element of each routine. Those that give a wrong result for a call's data are dropped. */
const ELEMENTS = {
  equal: test('==='),
  notEqual: test('!=='),
  less: test('<'),
  lessEqual: test('<='),
  greater: test('>'),
  greaterEqual: test('>='),
  add: binary('+'),
  subtract: binary('-'),
  multiply: [...binary('*'), ...applied('imul')],
  divide: binary('/'),
  minimum: LEAST,
  maximum: MOST,
  logicalAnd: binary('&'),
  logicalOr: binary('|'),
  logicalXor: binary('^'),
  logicalNot: [(a) => `${a} ^ 1`],
  isnan: [(a) => `+(${a} !== ${a})`],
  isfinite: [(a) => `+(${a} - ${a} === 0)`],
  abs: applied('abs'),
  sqrt: applied('sqrt'),
  floor: applied('floor'),
  round: [(a) => `${a} + 2 ** 52 - 2 ** 52`],
  clip: [(a, b, c) => `Math.min(Math.max(${a}, ${b}), ${c})`],
  where: [(a, b, c) => `${a} ? ${b} : ${c}`, (a, b, c) => `${a} * ${b} + (1 - ${a}) * ${c}`],
  rescale: [(a, b, c) => `${a} * ${b} + ${c}`],
  copy: [(a) => a],
};

/** What each total starts as, and the ways to take an element into it. */
const FOLDS = {
  any: [0, binary('|')],
  all: [1, binary('&')],
  countNonzero: [0, binary('+')],
  sum: [0, binary('+')],
  vecdot: [0, [(total, a, b) => `${total} + ${a} * ${b}`]],
  min: [(x) => x.max, LEAST],
  max: [(x) => x.min, MOST],
};

export const canTailor = (routine) => routine in ELEMENTS || routine in FOLDS;

/** V8 compiles a loop's arrays in only when it is called again, so a call takes at most this many elements of an axis. */
const STRETCH = 2048;
const LONGEST_WRITTEN_OUT = 8;

let loopsWritten = 0;

const range = (count) => [...Array(count).keys()];
const numbersOf = ({ data }) => (ArrayBuffer.isView(data) ? data : new Uint8Array(data.buffer, data.byteOffset));

/** The axes of an iteration, each with a stride for every array. Neighbours that can be one axis are. */
function mergeAxes(shape, strides) {
  const axes = [];
  shape.forEach((size, axis) => {
    const [last, steps] = [axes.at(-1), strides.map((each) => each[axis])];
    if (last?.steps.every((step, k) => step === size * steps[k])) {
      Object.assign(last, { size: last.size * size, steps });
    } else if (size > 1) axes.push({ size, steps });
  });
  return axes;
}

/** A pass takes four elements of the axis `inner`, or one and all of `short`. Array 0 is the result, and `p0` the place in it. */
function renderLoop(render, isFold, operands, inner, short) {
  const isInRegister = isFold && inner.steps[0] === 0 && !short?.steps[0];
  const renderPass = (count) => {
    const places = range(count).flatMap((i) =>
      range(short?.size ?? 1).map((j) => inner.steps.map((step, k) => i * step + j * (short?.steps[k] ?? 0))),
    );
    const targets = [...new Set(places.map(([to]) => to))];
    const totalOf = (to) => (isInRegister ? 'total' : `r${targets.indexOf(to)}`);
    const steps = places.map(([to, ...from]) => {
      const loads = operands.map((x, k) => `v${k} = ${x.scalar ?? `a${k + 1}[(p${k + 1} + ${from[k]}) | 0]`}`);
      const values = [...(isFold ? [totalOf(to)] : []), ...operands.map((_, k) => `v${k}`)];
      return `{ const ${loads}; ${totalOf(to)} = ${render(...values)}; }`;
    });
    const stored = isInRegister ? [] : targets.map((to) => [totalOf(to), `a0[(p0 + ${to}) | 0]`]);
    return `for (; left >= ${count}; left = (left - ${count}) | 0) {
      ${stored.map(([name, place]) => `let ${name} = ${isFold ? place : 0};`).join('')}
      ${steps.join('\n')}
      ${stored.map(([name, place]) => `${place} = ${name};`).join('')}
      ${inner.steps.map((step, k) => `p${k} = (p${k} + ${count * step}) | 0;`).join('')}
    }`;
  };
  return `(starts, at) => {
    let left = starts[at], ${inner.steps.map((_, k) => `p${k} = starts[at + ${k + 1}]`)};
    ${isInRegister ? 'let total = a0[p0];' : ''} ${short ? '' : renderPass(4)} ${renderPass(1)} ${isInRegister ? 'a0[p0] = total;' : ''}
  }`;
}

/** For each stretch of the inner axis, its length and where it starts in each array. */
function listStretches(offsets, outer, inner) {
  const moved = (start, { steps }, i) => start.map((offset, k) => offset + i * steps[k]);
  const rows = outer.reduce(
    (starts, axis) => starts.flatMap((start) => range(axis.size).map((i) => moved(start, axis, i))),
    [offsets],
  );
  const cuts = range(Math.ceil(inner.size / STRETCH)).map((i) => i * STRETCH);
  return Int32Array.from(
    cuts.flatMap((i) => rows.flatMap((start) => [Math.min(STRETCH, inner.size - i), ...moved(start, inner, i)])),
  );
}

function fastestOf(run) {
  let [fastest, runs] = [Infinity, 0];
  for (const end = performance.now() + 25; runs++ < 4 || performance.now() < end;) {
    const start = performance.now();
    run();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest;
}

/** Tries each axis innermost and each way to write an element, and returns the fastest loop that gives ndkit's `result`. */
export function tailor(nd, routine, args, result) {
  const isFold = routine in FOLDS;
  const [options, values] = args.at(-1).constructor === Object ? [args.at(-1), args.slice(0, -1)] : [{}, args];
  const arrays = nd.broadcastArrays(values.filter((x) => typeof x === 'object'));
  const { shape } = arrays[0];
  const operands = values.map((x) => (typeof x === 'object' ? arrays.shift() : { scalar: `(${x})` }));
  const expected = typeof result === 'object' ? numbersOf(result) : Float64Array.of(result);
  const target = expected.slice();

  const axis = options.axis ?? (routine === 'vecdot' ? shape.length - 1 : undefined);
  const sizes = shape.map((size, i) => (isFold && (axis ?? i) === i ? 1 : size));
  const targetStrides = sizes.map((size, i) => (size === 1 ? 0 : countOf(sizes.slice(i + 1))));
  const axes = mergeAxes(shape, [targetStrides, ...operands.map((x) => x.strides ?? shape.map(() => 0))]);
  const offsets = [0, ...operands.map((x) => x.offset ?? 0)];
  const data = [target, ...operands.map((x) => x.data && numbersOf(x))];

  const [identity, ways] = FOLDS[routine] ?? [undefined, ELEMENTS[routine]];
  const extremes = () => ({ min: nd.min(values[0], { skipNaN: true }), max: nd.max(values[0], { skipNaN: true }) });
  const start = typeof identity === 'function' ? identity(extremes()) : identity;
  const shortAxes = axes.filter(({ size }) => size <= LONGEST_WRITTEN_OUT);
  const orders = axes
    .filter((inner) => !shortAxes.includes(inner))
    .flatMap((inner) => [undefined, ...shortAxes].map((short) => [inner, short]));

  const loops = orders.flatMap(([inner, short]) => {
    const outer = axes.filter((other) => other !== inner && other !== short);
    const starts = listStretches(offsets, outer, inner);
    return ways.map((render) => {
      // V8 would share the code of equal texts, and then could not compile the arrays in.
      const body = `return ${renderLoop(render, isFold, operands, inner, short)}; // ${loopsWritten++}`;
      // eslint-disable-next-line no-new-func -- The text is made here.
      const loop = new Function(...data.map((_, k) => `a${k}`), body)(...data);
      return () => {
        if (isFold) target.fill(start);
        for (let at = 0; at < starts.length; at += data.length + 1) loop(starts, at);
      };
    });
  });
  const sumOf = (numbers) => checksum(Float64Array.from(numbers, (value) => value || 0));
  const right = loops.filter((run) => {
    target.fill(0);
    run();
    return agree(sumOf(target), sumOf(expected), { tolerance: 1e-3 });
  });
  if (right.length === 0) throw new Error(`No tailored loop gave the result of ${routine}.`);
  return right.map((run) => [fastestOf(run), run]).sort(([a], [b]) => a - b)[0][1];
}
