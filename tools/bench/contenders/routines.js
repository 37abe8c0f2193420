// Set C. The same calls run on ndkit and on stdlib.
import * as ndkit from 'ndkit';
import { loadStdlib } from '../../peers/install.js';

const STDLIB_PATHS = {
  array: 'ndarray/array',
  dispatch: 'strided/base/nullary-addon-dispatch',
  dztest: 'stats/strided/dztest',
  glinspace: 'blas/ext/base/ndarray/glinspace',
  ind2sub: 'ndarray/ind2sub',
  ndarray: 'ndarray/ctor',
  nditerSelectDimension: 'ndarray/iter/select-dimension',
  nditerStacks: 'ndarray/iter/stacks',
  OneSampleResults: 'stats/base/ztest/one-sample/results/float64',
  scalar2ndarray: 'ndarray/from-scalar',
  stride: 'ndarray/stride',
  strides: 'ndarray/strides',
  structFactory: 'array/struct-factory',
  sub2ind: 'ndarray/sub2ind',
  sztest: 'stats/strided/sztest',
  TwoSampleResults: 'stats/base/ztest/two-sample/results/float64',
  zeros: 'ndarray/zeros',
  ztest: 'stats/strided/ztest',
  ztest2: 'stats/base/ndarray/ztest2',
};

const SAMPLE = Array.from({ length: 1000 }, (_, i) => (i % 7) / 4);
const SHAPE = [10, 20, 30];

function sumOffsets(views) {
  let sum = 0;
  for (const view of views) sum += view.offset;
  return sum;
}

const oneSample = (name, x) => (library) => {
  const out = new library.OneSampleResults();
  const run = library[name];
  return () => run(x.length, 'two-sided', 0.05, 0.7, 1, x, 1, out).statistic;
};

/** The add-on here is a JavaScript function, so that only the dispatch is timed. */
function dispatcher(make, ...rest) {
  let seen = 0;
  const call = make(
    (count, dtype, x) => (seen = count + dtype + x.length),
    () => {},
  );
  const x = new Float64Array(100);
  return () => call(10, 'float64', x, 1, ...rest) && seen;
}

/** Each makes, from a library, the call to time. The call's result is checked. */
export const ROUTINES = {
  sub2ind:
    ({ sub2ind }) =>
    () =>
      sub2ind(SHAPE, 3, 4, 5),
  ind2sub:
    ({ ind2sub }) =>
    () =>
      ind2sub(SHAPE, 1234),
  stride:
    ({ stride, zeros }, x = zeros(SHAPE)) =>
    () =>
      stride(x, 1),
  strides:
    ({ strides, zeros }, x = zeros(SHAPE)) =>
    () =>
      strides(x),
  'nditerStacks, 200 views':
    ({ nditerStacks, zeros }, x = zeros(SHAPE)) =>
    () =>
      sumOffsets(nditerStacks(x, [2])),
  'nditerSelectDimension, 30 views':
    ({ nditerSelectDimension, zeros }, x = zeros(SHAPE)) =>
    () =>
      sumOffsets(nditerSelectDimension(x, 2)),
  'glinspace, 1,000': ({ glinspace, scalar2ndarray, zeros }) => {
    const arrays = [zeros([1000]), ...[0, 1, true].map((value) => scalar2ndarray(value))];
    return () => glinspace(arrays).data;
  },
  'ztest, 1,000': oneSample('ztest', SAMPLE),
  'dztest, 1,000': oneSample('dztest', Float64Array.from(SAMPLE)),
  'sztest, 1,000': oneSample('sztest', Float32Array.from(SAMPLE)),
  'ztest2, 1,000 each': ({ array, ndarray, scalar2ndarray, structFactory, TwoSampleResults, ztest2 }) => {
    const out = ndarray(TwoSampleResults, new (structFactory(TwoSampleResults))(1), [], [0], 0, 'row-major');
    const parameters = [0.05, 0.1, 1, 2].map((value) => scalar2ndarray(value));
    const arrays = [array(SAMPLE), array(SAMPLE), out, scalar2ndarray(0, { dtype: 'int8' }), ...parameters];
    return () => ztest2(arrays).get().statistic;
  },
  dispatch: ({ dispatch }) => dispatcher(dispatch),
  'dispatch.ndarray': ({ dispatch }) => dispatcher(dispatch.ndarray, 5),
};

export function create(name) {
  const library = name === 'stdlib' ? loadStdlib(STDLIB_PATHS) : ndkit;
  // stdlib's sztest works in single precision, so results are compared to three decimals.
  const numbers = (result) =>
    Array.from(typeof result === 'number' ? [result] : result, (value) => Math.round(1000 * value));
  return { prepare: (workload) => ({ run: ROUTINES[workload.name](library), numbers }) };
}
