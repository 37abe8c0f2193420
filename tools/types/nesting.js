// Writes programs of nested calls. In a call, `$` is the argument that takes another call.

/** Each takes any ndarray that has an axis, and gives one. */
export const LINKS = [
  "get($, '::-1')",
  "get($, '..., 0, None')",
  'get($, [0, 0])',
  'get($, null, newaxis)',
  'set($, [])',
  'copy($)',
  "copy($, { dtype: 'int32' })",
  'copy(x, { out: $ })',
  'map($, () => true)',
  "map($, (_, [i]) => i, { dtype: 'float32' })",
  'reshape($, [-1, 2])',
  'transpose($)',
  'broadcastArray($, [2, 2, 2])',
  'broadcastArrays($, x)[0]',
  'array($)',
  'array([$, $])',
  'from($)',
  'ndarray2fancy($)',
  "ndarray2fancy($)['1:']",
  'slice($, null, null)',
  'sliceTo($, 1)',
  'sliceFrom($, 1)',
  'sliceDimension($, 0, new Slice(1))',
  'sliceDimensionTo($, 0, 1)',
  'sliceDimensionFrom($, 0, 1)',
  'sliceAssign($, x, null)',
  'sliceAssign(x, $, null)',
  '[...nditerStacks($, [0])][0]',
  '[...nditerSelectDimension($, 0, { keepdim: true })][0]',
  ...['equal', 'notEqual', 'less', 'lessEqual', 'greater', 'greaterEqual'].map((name) => `${name}($, 0)`),
  ...['logicalAnd', 'logicalOr', 'logicalXor'].map((name) => `${name}(x, $)`),
  ...['isnan', 'isfinite', 'logicalNot', 'argsort', 'flip'].map((name) => `${name}($)`),
  'isin($, x)',
  'isin(x, $)',
  'where($, x, 0)',
  'where(true, 0, $)',
  'nonzero($)[0]',
  ...['any', 'all', 'countNonzero', 'argmax', 'argmin'].map((name) => `${name}($, { axis: 0, keepdims: true })`),
  'topk($, 1).values',
  'searchsorted($, x)',
  'searchsorted(x, $)',
  'take($, [0], { axis: 0 })',
  'take(x, $)',
  'takeAlongAxis($, x)',
  'takeAlongAxis(x, $)',
  'putAlongAxis($, x, 0)',
  'putAlongAxis(x, $, $)',
  'concatenate([$, x])',
  'stack([$])',
  'pad($, 1)',
  'roll($, 1)',
  'tile($, [1, 2])',
  'repeat($, 2)',
  'repeat(x, $)',
  'expandDims($, 0)',
  'moveaxis($, 0, -1)',
  'slidingWindow($, 2, { axis: 0 })',
  'full([2, 2], $)',
  'rescale($, 2, 0)',
  'rescale(x, $, 0)',
  ...['add', 'subtract', 'minimum', 'floorDivide'].map((name) => `${name}($, 1)`),
  ...['multiply', 'divide', 'maximum', 'remainder'].map((name) => `${name}(x, $)`),
  'add(x, x, { out: $ })',
  'clip($, 0.5, null)',
  'clip(x, 0, $)',
  ...['abs', 'sqrt', 'floor', 'round', 'cumsum', 'sort'].map((name) => `${name}($)`),
  ...['min', 'max', 'sum', 'mean', 'std'].map((name) => `${name}($, { axis: 0, keepdims: true })`),
  'decodeNpy(encodeNpy($))',
  'decodeNpz(encodeNpz({ a: $ })).a',
];

/** Each takes any ndarray. */
const ENDS = [
  'argmax($)',
  'sum($)',
  'vecdot($, x)',
  'any($, { axis: 0 })',
  'squeeze($)',
  'unstack($)',
  'ndarray2array($)',
  'get($, 0)',
  'stride($, 0)',
  'strides($)',
];

/** Each gives an ndarray that has an axis. */
const STARTS = [
  'zeros([3, 2])',
  "get(zeros([3, 2]), ':, 0')",
  'get(new Float32Array(2), [0])',
  'arange(3)',
  'ix([0], [1])[1]',
  'argmax(x, { axis: 0 })',
  'squeeze(x, { axis: 0 })',
  'unstack(x)[0]',
  'sliceDimension(x, 0, 0)',
  'fillSlice(x, 0, null, null)',
  "ndarray('int8', new Int8Array(1), [1], [1], 0, 'row-major')",
  "await read(stored, ':')",
  "await read(await openNpy('a.npy', { dtype: 'int8', ndims: 2 }), 0, { concurrency: 1 })",
];

/** Where only indices suit, only these go. */
const INDEX_USES = [
  'get(x, $)',
  "get(x, ':', $)",
  'set(x, 0, $)',
  'read(stored, $)',
  'write(stored, 0, $)',
  'get(x, ndindex($))',
  'get(x, ...ix($))',
];
const INDICES = [
  "get(arange(3), '1:')",
  "argmax(get(x, '::2'), { axis: 0 })",
  "less(get(x, ':, 0'), 1)",
  'topk(get(x, 0), 1).indices',
  'nonzero(get(x, 0))[0]',
];

const nest = (...calls) => calls.reduce((outer, inner) => outer.replaceAll('$', () => inner));

function toProgram(calls) {
  const names = new Set(calls.join().match(/\b\w+(?=\()|newaxis/g));
  const imported = [...names].filter((name) => !name.endsWith('Array') || name === 'broadcastArray');
  return `import { ${imported.join(', ')}, type NDArray, type StoredArray } from 'ndkit';
declare const x: NDArray<'float32', 2>;
declare const stored: StoredArray;
${calls.map((call) => `void (${call});`).join('\n')}\n`;
}

/** Every call in every argument that suits it. */
export function everyPair() {
  const inners = [...LINKS.map((link) => nest(link, 'x')), ...STARTS];
  return toProgram([
    ...[...LINKS, ...ENDS].flatMap((outer) => inners.map((inner) => nest(outer, inner))),
    ...INDEX_USES.flatMap((outer) => INDICES.map((inner) => nest(outer, inner))),
  ]);
}

/** Each call once at each of three depths, around a first call. `shuffle` chooses which go together. */
export function threeDeep(shuffle) {
  const [outers, middles, inners] = [0, 1, 2].map(() => shuffle(LINKS));
  return toProgram(outers.map((outer, i) => nest(outer, middles[i], inners[i], STARTS[i % STARTS.length])));
}
