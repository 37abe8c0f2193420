import { inspect } from 'node:util';
import test from 'tape';
import { forSeeds, randomGeometry } from 'ndkit-tools/testing';
import * as ndkit from 'ndkit';
import { loadStdlib, stdlib } from '../install.js';
import { expectSameOutcome, outcomeOf } from '../outcome.js';

const theirs = loadStdlib({
  array: 'ndarray/array',
  ndarray: 'ndarray/ctor',
  zeros: 'ndarray/zeros',
  scalar2ndarray: 'ndarray/from-scalar',
  Slice: 'slice/ctor',
  MultiSlice: 'slice/multi',
  slice: 'ndarray/slice',
  sliceTo: 'ndarray/slice-to',
  sliceFrom: 'ndarray/slice-from',
  sliceDimension: 'ndarray/slice-dimension',
  sliceDimensionTo: 'ndarray/slice-dimension-to',
  sliceDimensionFrom: 'ndarray/slice-dimension-from',
  sliceAssign: 'ndarray/slice-assign',
  fillSlice: 'ndarray/fill-slice',
  Complex128Array: 'array/complex128',
  BooleanArray: 'array/bool',
  Float16Array: 'array/float16',
});

const SHARED_DTYPES = [
  'float64',
  'float32',
  'int32',
  'int16',
  'int8',
  'uint32',
  'uint16',
  'uint8',
  'uint8c',
  'complex128',
  'complex64',
  'generic',
];
const JUNK = [1.5, '1', NaN, true, [], {}, () => {}];

/** Returns a function that builds the same random array with either library. */
function randomArray(random, shape, readonly = false) {
  const dtype = random.chance(0.6) ? 'float64' : random.pick(SHARED_DTYPES);
  const { strides, offset, length } = randomGeometry(random, shape);
  const order = random.pick(['row-major', 'column-major']);
  return (library) => {
    const { data } = library.zeros([length], { dtype });
    for (let i = 0; i < length; i++) {
      if (data.get) data.set({ re: i % 100, im: 1 }, i);
      else data[i] = i % 100;
    }
    return library.ndarray(dtype, data, shape, strides, offset, order, { readonly });
  };
}

function randomCall(random) {
  const name = random.pick([
    'slice',
    'slice',
    'sliceTo',
    'sliceFrom',
    'sliceDimension',
    'sliceDimensionTo',
    'sliceDimensionFrom',
    'sliceAssign',
    'fillSlice',
  ]);
  const shape = Array.from({ length: random.between(0, 3) }, () => random.pick([0, 1, 2, 3, 3, 4, 4, 4]));
  const integer = () => random.between(-3, 3) + (random.chance(0.1) ? random.between(-3, 3) : 0);
  const bound = () => (random.chance(0.5) ? null : integer());
  const takesSlices = !/To$|From$/.test(name);
  const term = () =>
    random.chance(0.02)
      ? random.pick(JUNK)
      : takesSlices && random.chance(0.6)
        ? { slice: [bound(), bound(), random.pick([null, 2, -1, -2])] }
        : bound();
  const isOneAxis = name.includes('Dimension');
  const terms = isOneAxis ? [random.between(-3, 2), term()] : shape.map(term);
  if (!isOneAxis && random.chance(0.03)) terms.push(0);
  const style = isOneAxis ? 'separate' : random.pick(['separate', 'array', takesSlices ? 'multi' : 'array']);
  const options = random.pick([
    [],
    [],
    [{ strict: false }],
    [{ strict: false }],
    [{}],
    ...(random.chance(0.1) ? [[{ strict: 0 }]] : []),
  ]);
  // Which of two faults is reported first is not part of the contract.
  const isWellTyped = !terms.some((item) => JUNK.includes(item)) && options[0]?.strict !== 0;
  const makeArray = randomArray(random, shape, isWellTyped && random.chance(0.05));
  const makeSource = randomArray(random, random.pick([[], [], [1], [2], shape.slice(1)]));
  const value = random.pick([1, 7, -3, 300, 1.5, 'a', { re: 1, im: 2 }]);
  const call = (library, values = library) => {
    const built = terms.map((item) => (item?.slice instanceof Array ? new values.Slice(...item.slice) : item));
    const args = style === 'separate' ? built : [style === 'array' ? built : new values.MultiSlice(...built)];
    const x = makeArray(values);
    const leading = name === 'sliceAssign' ? [makeSource(values), x] : name === 'fillSlice' ? [x, value] : [x];
    return library[name](...leading, ...args, ...options);
  };
  // Out of bounds and not strict, stdlib finds an element on an empty axis, and cannot skip a complex element.
  const isLax = options[0]?.strict === false;
  const goesBack = terms.some((item) => item?.slice?.[0] < 0 && item.slice[2] < 0);
  const skipsComplex =
    name === 'sliceAssign' && terms.every(Number.isInteger) && makeArray(ndkit).dtype.startsWith('complex');
  return {
    call,
    stdlibIsWrong: isLax && ((goesBack && shape.includes(0)) || skipsComplex),
    label: inspect({ name, shape, terms, style, options, value }, { depth: 4 }),
  };
}

test("the slice family has stdlib's results and error classes", (t) => {
  forSeeds(t, 20_000, 'same outcome', (random) => {
    const { call, label, stdlibIsWrong } = randomCall(random);
    if (stdlibIsWrong) return;
    expectSameOutcome(ndkit, theirs, call, label);
  });
  t.end();
});

test("each library's functions accept the other's arrays and slices", (t) => {
  forSeeds(t, 3000, 'same outcome', (random) => {
    const { call, label, stdlibIsWrong } = randomCall(random);
    if (stdlibIsWrong) return;
    expectSameOutcome(theirs, ndkit, (values) => call(ndkit, values), label);
    expectSameOutcome(ndkit, theirs, (values) => call(theirs, values), label);
  });
  t.end();
});

test("stdlib's boolean and float16 arrays are read and written in place", (t) => {
  const flags = new theirs.BooleanArray([true, false, false]);
  ndkit.fillSlice(theirs.array(flags), true, 2);
  t.equal(String(flags), 'true,false,true');
  const halves = new theirs.Float16Array([1, 2, 3]);
  ndkit.sliceAssign(ndkit.array([0.1, 5]), theirs.array(halves), new theirs.Slice(1, null));
  t.deepEqual([halves[1], halves[2], ndkit.copy(theirs.array(halves)).get(0)], [0.0999755859375, 5, 1]);
  t.end();
});

test("constructors have stdlib's results and error classes", (t) => {
  const nested = [
    [1, 2],
    [3, 4],
  ];
  const calls = [
    ...[
      [],
      [{}],
      [5],
      [[]],
      [[[]]],
      [{ shape: [2] }],
      [[1, 2], { shape: [3] }],
      [nested],
      [nested, { order: 'column-major' }],
      [nested, { shape: [4] }],
      [nested, { dtype: 'generic', flatten: false }],
      [[1, 2], { ndmin: 3 }],
      [nested, { ndmin: 3, order: 'column-major' }],
      [[1.5], { dtype: 'int8' }],
      [[true]],
      [new Float64Array(2), { dtype: 'float32' }],
      [new Int8Array(4), { dtype: 'float32', shape: [2, 2] }],
      [[1], { order: 'x' }],
      [[1], { copy: 1 }],
      [[1], { casting: 'x' }],
      [[1], 5],
    ].map((args) => ['array', args]),
    ...[
      [3],
      [[]],
      [[0, 3]],
      [[3, 0]],
      [[-1]],
      ['a'],
      [[1], { dtype: 'x' }],
      [[2, 3], { order: 'column-major', readonly: true }],
    ].map((args) => ['zeros', args]),
    ...[[1], [true], ['a'], [{ re: 1, im: 2 }], [300, { dtype: 'int8' }], [1, { dtype: 'complex64' }], [1, 5]].map(
      (args) => ['scalar2ndarray', args],
    ),
  ];
  for (const [name, args] of calls) {
    t.deepEqual(
      outcomeOf(() => ndkit[name](...args)),
      outcomeOf(() => theirs[name](...args)),
      `${name} ${inspect(args)}`,
    );
  }
  t.deepEqual(ndkit.array(nested).toJSON(), theirs.array(nested).toJSON());
  t.equal(ndkit.zeros([1], { dtype: stdlib('ndarray/dtypes').int8 }).dtype, 'int8');
  t.end();
});
