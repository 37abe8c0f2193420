// Set D: calls of every routine, drawn from a seed, over the common dtypes, shapes, axes and layouts.
import { createRandom } from '../testing/random.js';
import { countOf } from './data.js';

const DTYPES = ['uint8', 'int16', 'int32', 'float32', 'float32', 'float64'];
const FLOATS = ['float32', 'float64'];

/** Square, tall and narrow, channels first and last, a vector, and four axes. */
const SHAPES = {
  large: [[592, 592], [87_500, 4], [3, 340, 340], [340, 340, 3], [350_000], [8, 14, 56, 56]],
  middling: [[70, 70], [1250, 4], [3, 40, 40], [40, 40, 3], [5000], [4, 6, 14, 14]],
  small: [[7, 7], [12, 4], [3, 4, 4], [4, 4, 3], [50], [2, 2, 3, 4]],
};

/** For each layout, the array that has to be made for a view of some shape, and how it is viewed. */
const LAYOUTS = {
  whole: (shape) => ({ shape }),
  transposed: (shape) => ({ shape: shape.toReversed(), isTransposed: true }),
  window: (shape) => ({ shape: shape.map((size) => size + 2), index: shape.map(() => '1:-1').join() }),
  reversed: (shape) => ({ shape, index: '..., ::-1' }),
  stepped: (shape) => ({ shape: shape.with(-1, 2 * shape.at(-1)), index: '..., ::2' }),
};

/** Draws what one call needs. `numpy` and `ndkit` in a routine are source text, in which its inputs are variables. */
function createDraw(random, size) {
  const shape = random.pick(SHAPES[size]);
  const layout = random.pick(Object.keys(LAYOUTS));
  const axis = random.between(0, shape.length - 1);
  const [dtype, floatDType] = [random.pick(DTYPES), random.pick(FLOATS)];
  const viewed = (input, own = shape) => ({ ...input, ...LAYOUTS[layout](own) });
  // Positive values, so that no checksum cancels and nothing divides by zero.
  const values = (type) => ({ kind: 'positive', limit: type === 'uint8' ? 250 : 30_000, dtype: type });
  return {
    shape,
    layout,
    axis,
    length: shape[axis],
    isScalar: random.chance(0.5),
    isWhole: random.chance(0.25),
    describe: (inputs) => `${Object.values(inputs)[0]?.dtype ?? dtype} ${shape.join('×')} ${layout}, axis ${axis}`,
    dtype,
    x: viewed(values(dtype)),
    floats: viewed(values(floatDType)),
    mask: viewed({ kind: 'mask', dtype: 'bool' }),
    vector: (length, more) => ({ ...values(dtype), shape: [length], ...more }),
    indices: (limit, own) => ({ kind: 'integers', limit, shape: own, dtype: 'int32', isIndex: true }),
  };
}

const call = (inputs, numpy, ndkit, tolerance) => ({ inputs, numpy, ndkit, tolerance });
const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const each = (names, build) => Object.fromEntries(names.split(' ').map((name) => [name, (draw) => build(name, draw)]));
const alike = (name, inputs, args) => call(inputs, `np.${snake(name)}(${args})`, `${name}(${args})`);

function reduction(name, x, { axis, isWhole }, tolerance) {
  const [numpy, ndkit] = isWhole ? ['', ''] : [`, axis=${axis}`, `, { axis: ${axis} }`];
  // A method is NumPy's quickest form, where there is one.
  const method = name === 'countNonzero' ? `np.count_nonzero(x${numpy})` : `x.${name}(${numpy.slice(2)})`;
  return call({ x }, method, `${name}(x${ndkit})`, tolerance);
}

/** One index array for each axis, which together pick a quarter of the elements. */
function picksFor({ shape, indices }) {
  const lists = shape.map((size, axis) => [`i${axis}`, indices(size, [Math.ceil(countOf(shape) / 4)])]);
  return [Object.fromEntries(lists), lists.map(([name]) => name).join(', ')];
}

// prettier-ignore
const ROUTINES = {
  ...each('equal notEqual less lessEqual greater greaterEqual add subtract multiply divide floorDivide remainder minimum maximum',
    (name, { x, isScalar }) => (isScalar ? alike(name, { x }, 'x, 99') : alike(name, { x, y: x }, 'x, y'))),
  ...each('logicalAnd logicalOr logicalXor', (name, { mask }) => alike(name, { a: mask, b: mask }, 'a, b')),
  logicalNot: ({ mask }) => alike('logicalNot', { mask }, 'mask'),
  nonzero: ({ mask }) => alike('nonzero', { mask }, 'mask'),
  ...each('isnan isfinite sqrt floor round', (name, { floats }) => alike(name, { x: floats }, 'x')),
  abs: ({ x }) => alike('abs', { x }, 'x'),
  clip: ({ x }) => call({ x }, 'x.clip(50, 200)', 'clip(x, 50, 200)'),
  where: ({ x, mask }) => alike('where', { x, mask, y: x }, 'mask, x, y'),
  isin: ({ x, vector }) => alike('isin', { x, values: vector(20) }, 'x, values'),
  rescale: ({ x, dtype }) => call({ x }, `x.astype('${dtype === 'float64' ? dtype : 'float32'}') * 0.5 + 1`, 'rescale(x, 0.5, 1)', 1e-6),

  ...each('any all countNonzero', (name, draw) => reduction(name, draw.mask, draw)),
  ...each('argmax argmin min max', (name, draw) => reduction(name, draw.x, draw)),
  ...each('sum mean std', (name, draw) => reduction(name, draw.x, draw, 1e-3)),
  cumsum: ({ x, axis }) => call({ x }, `x.cumsum(${axis})`, `cumsum(x, { axis: ${axis} })`, 1e-3),
  vecdot: ({ floats, axis }) => call({ x: floats, y: floats }, `np.vecdot(x, y, axis=${axis})`, `vecdot(x, y, { axis: ${axis} })`, 1e-3),

  sort: ({ x, axis }) => call({ x }, `np.sort(x, ${axis})`, `sort(x, { axis: ${axis} })`),
  argsort: ({ x, axis }) => call({ x }, `x.argsort(${axis}, 'stable')`, `argsort(x, { axis: ${axis} })`),
  topk({ x, axis, length }) {
    const k = Math.min(Math.ceil(length / 4), 10);
    const found = `np.argpartition(x, -${k}, ${axis})[${':, '.repeat(axis)}-${k}:]`;
    return call({ x }, `np.flip(np.sort(np.take_along_axis(x, ${found}, ${axis}), ${axis}), ${axis})`, `topk(x, ${k}, { axis: ${axis} }).values`);
  },
  searchsorted: ({ x, vector, shape }) => call({ x, edges: vector(Math.min(countOf(shape), 1000), { isSorted: true }) }, 'edges.searchsorted(x)', 'searchsorted(edges, x)'),

  take: ({ x, axis, length, indices }) => call({ x, i: indices(length, [length]) }, `x.take(i, ${axis})`, `take(x, i, { axis: ${axis} })`),
  takeAlongAxis: ({ x, axis, length, shape, indices }) => call({ x, i: indices(length, shape) }, `np.take_along_axis(x, i, ${axis})`, `takeAlongAxis(x, i, { axis: ${axis} })`),
  putAlongAxis: ({ x, axis, length, shape, indices }) => call({ x, i: indices(length, shape) }, `x; np.put_along_axis(x, i, 7, ${axis})`, `putAlongAxis(x, i, 7, { axis: ${axis} })`),
  'get by mask': ({ x, mask }) => call({ x, mask }, 'x[mask]', 'get(x, mask)'),
  'set by mask': ({ x, mask }) => call({ x, mask }, 'x; x[mask] = 7', 'set(x, 7, mask)'),
  'get by indices': (draw, [lists, names] = picksFor(draw)) => call({ x: draw.x, ...lists }, `x[${names}]`, `get(x, ${names})`),
  'set by indices': (draw, [lists, names] = picksFor(draw)) => call({ x: draw.x, ...lists }, `x; x[${names}] = 7`, `set(x, 7, ${names})`),

  ...each('concatenate stack', (name, { x, axis }) => call({ x, y: x }, `np.${name}([x, y], ${axis})`, `${name}([x, y], { axis: ${axis} })`)),
  pad: ({ x, isScalar }, mode = isScalar ? 'constant' : 'reflect') => call({ x }, `np.pad(x, 1, '${mode}')`, `pad(x, 1, { mode: '${mode}' })`),
  roll: ({ x, axis }) => call({ x }, `np.roll(x, 1, ${axis})`, `roll(x, 1, { axis: ${axis} })`),
  tile: ({ x }) => alike('tile', { x }, 'x, 2'),
  repeat: ({ x, axis, length, indices, isScalar }, counts = isScalar ? '2' : 'counts') =>
    call({ x, counts: indices(4, [length]) }, `x.repeat(${counts}, ${axis})`, `repeat(x, ${counts}, { axis: ${axis} })`),
  copy: ({ x }) => call({ x }, 'x.copy()', 'copy(x)'),
  cast: ({ x, dtype }, to = dtype === 'float32' ? 'int32' : 'float32') => call({ x }, `x.astype('${to}', 'C')`, `copy(x, { dtype: '${to}' })`),
  full: ({ shape, dtype }) => call({}, `np.full([${shape}], 7, '${dtype}')`, `full([${shape}], 7, { dtype: '${dtype}' })`),
  arange: ({ shape }) => call({}, `np.arange(${countOf(shape)}, dtype='int32')`, `arange(${countOf(shape)})`),
};

/** `draws` calls of each routine, on `'large'`, `'middling'` or `'small'` arrays. */
export function survey(seed, size, draws = 2) {
  const random = createRandom(seed);
  return Object.entries(ROUTINES).flatMap(([routine, build]) =>
    Array.from({ length: draws }, () => {
      const draw = createDraw(random, size);
      const { inputs, numpy, ndkit, tolerance = 1e-10 } = build(draw);
      const name = `${routine}: ${draw.describe(inputs)}`;
      return {
        set: `D ${size}`,
        kind: 'line',
        name,
        routine,
        layout: draw.layout,
        inputs,
        numpy: `r = ${numpy}`,
        source: ndkit,
        tolerance,
      };
    }),
  );
}
