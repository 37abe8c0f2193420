// Run with --allow-natives-syntax. Prints each call, and whether V8 holds its result's shape and strides as small integers.
import * as nd from 'ndkit';

// eslint-disable-next-line no-new-func -- No parser but V8's knows this syntax.
const holdsSmallIntegers = new Function('list', 'return %HasSmiElements(list)');

const x = nd.zeros([2, 3, 4], { dtype: 'float32' });
const data = new Float32Array(24);

const LISTS = {
  doubles: (...items) => [0.5, ...items].slice(1),
  typed: (...items) => Float64Array.from(items),
  objects: (...items) => [null, ...items].slice(1),
};

const CALLS = {
  zeros: (list) => nd.zeros(list(2, 3)),
  'zeros with a mode': (list) => nd.zeros(list(2, 2, 2, 3), { mode: 'wrap' }),
  full: (list) => nd.full(list(2, 3), 1),
  array: (list) => nd.array(data, { shape: list(6, 4) }),
  ndarray: (list) => nd.ndarray('float32', data, list(6, 4), list(4, 1), 0, 'row-major'),
  from: (list) => nd.from({ data, shape: list(6, 4) }),
  reshape: (list) => nd.reshape(x, list(-1, 4)),
  broadcastArray: (list) => nd.broadcastArray(x, list(5, 2, 3, 4)),
  transpose: (list) => nd.transpose(x, list(2, 0, 1)),
  tile: (list) => nd.tile(x, list(2, 1)),
  pad: (list) => nd.pad(x, [...list(1, 2)]),
  repeat: (list) => nd.repeat(x, list(2)[0], { axis: 1 }),
  slidingWindow: (list) => nd.slidingWindow(x, list(2, 2), { axis: list(1, 2) }),
  sum: (list) => nd.sum(x, { axis: list(0, 2), keepdims: true }),
  arange: (list) => nd.arange(...list(2, 20, 3)),
  get: (list) => nd.get(x, list(1)[0], new nd.Slice(...list(0, 3, 2))),
  roll: (list) => nd.roll(x, list(-1)[0], { axis: 2 }),
  take: (list) => nd.take(x, [...list(2, 1, 0)], { axis: 2 }),
  // These two read a list without copying it. Newer V8s let a plain list of doubles spread from there, so they get typed ones.
  ind2sub: (list) => nd.ind2sub(LISTS.typed(4, 3), list(7)[0]),
  broadcastShapes: () => nd.base.broadcastShapes([LISTS.typed(4, 3), LISTS.typed(1)]),
};

/** One list of doubles would turn the lists of later calls into doubles too. */
const LATER = [() => nd.zeros([2]), () => nd.get(x, 0), () => nd.transpose(x)];

const listsOf = (result) => (Array.isArray(result) ? [result] : [result._layout.shape, result._layout.strides]);

/** V8 starts to learn from a function only after its first few calls. */
const REPEATS = 20;

const results = Object.entries(LISTS).flatMap(([kind, list]) =>
  Object.entries(CALLS).map(([name, call]) => {
    const made = [...Array.from({ length: REPEATS }, () => call(list)), ...LATER.map((later) => later())];
    return [`${name}, given ${kind}`, made.flatMap(listsOf).every(holdsSmallIntegers)];
  }),
);
console.log(JSON.stringify(results));
