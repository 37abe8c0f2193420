import { inspect } from 'node:util';
import test from 'tape';
import { accessorOver, forSeeds } from 'ndkit-tools/testing';
import * as ndkit from 'ndkit';
import { loadStdlib } from '../install.js';
import { expectSameOutcome } from '../outcome.js';

const theirs = loadStdlib({
  array2fancy: 'array/to-fancy',
  ArrayIndex: 'array/index',
  Slice: 'slice/ctor',
  Complex128Array: 'array/complex128',
  BooleanArray: 'array/bool',
  seq2slice: 'slice/base/seq2slice',
  seq2multislice: 'slice/base/seq2multislice',
});

const ARRAYS = {
  plain: () => [1, 2, 3, 4],
  int8: () => new Int8Array([1, 2, 3, 4]),
  float32: () => new Float32Array([1, 2, 3, 4]),
  complex: (library) => new library.Complex128Array([1, 2, 3, 4, 5, 6, 7, 8]),
  bool: (library) => new library.BooleanArray([1, 0, 0, 1]),
  accessor: () => accessorOver([1, 2, 3, 4]),
};

const ODD_KEYS = [
  'foo',
  '',
  '1.5',
  '-0',
  '01',
  '+1',
  ' 1',
  'end',
  '...',
  '1,2',
  'a:b',
  '1.5:',
  '::0',
  '1:2:3:4',
  '1:,2:',
  ' 1 : 3 ',
  'Slice(1,2)',
  'Slice(a,b,c)',
  'Slice(1,2,0)',
  'ArrayIndex<0x>',
  'end/2:',
  'end/2::-1',
  'end:',
  ':end-1',
  'end+1:',
];

/** A start before the first element, going backwards, is left out: stdlib selects an element there, and NumPy none. */
function randomSlice(random) {
  const step = random.pick([null, null, 2, -1, -2]);
  const bound = (least) => (random.chance(0.4) ? null : random.between(least, 6));
  return [bound(step < 0 ? -4 : -6), bound(-6), step];
}

function randomKey(random, isWrite) {
  const parts = randomSlice(random);
  const entries = Array.from({ length: random.between(1, 3) }, () => random.between(-4, isWrite ? 3 : 4));
  const flags = Array.from({ length: isWrite ? 4 : random.pick([4, 4, 4, 3]) }, () => random.chance(0.5));
  const [integer, odd] = [random.between(-6, 6), random.pick(ODD_KEYS)];
  return random.pick([
    () => integer,
    () => odd,
    () => parts.map((part) => part ?? '').join(':'),
    (library) => new library.Slice(...parts),
    (library) => library.ArrayIndex(entries),
    (library) => library.ArrayIndex(flags),
    ...(isWrite ? [] : [(library) => library.ArrayIndex(Uint8Array.from(flags))]),
  ]);
}

function contentsOf(value) {
  if (typeof value !== 'object' || value.length === undefined) return String(value);
  return [
    value.constructor.name,
    ...Array.from({ length: value.length }, (_, i) => String(value.get ? value.get(i) : value[i])),
  ];
}

test("array2fancy has stdlib's results and error classes", (t) => {
  forSeeds(t, 20_000, 'same outcome', (random) => {
    const kind = random.pick(Object.keys(ARRAYS));
    const isWrite = random.chance(0.5);
    const makeKey = randomKey(random, isWrite);
    const options = { strict: random.chance(0.4) };
    const plainArrays = kind === 'plain' || kind === 'accessor' ? [[9], [8, 9], []] : [];
    // Which of two faults is reported first is not part of the contract, so strict writes get a value that fits.
    const value = options.strict
      ? kind === 'bool'
        ? true
        : 7
      : random.pick([
          7,
          300,
          1.5,
          'a',
          true,
          { re: 1, im: 2 },
          new Int8Array([9]),
          new Float64Array([8, 9]),
          ...plainArrays,
        ]);
    const action = (library) => {
      const x = ARRAYS[kind](library);
      const y = library.array2fancy(x, options);
      if (!isWrite) return contentsOf(y[makeKey(library)]);
      y[makeKey(library)] = value;
      return contentsOf(x);
    };
    const key = makeKey(ndkit);
    // stdlib throws where its documentation has a result: for an index array on booleans, and far below an accessor's start.
    if (!isWrite && ((kind === 'bool' && key.data) || ((kind === 'bool' || kind === 'complex') && key < -4))) return;
    expectSameOutcome(ndkit, theirs, action, inspect([kind, key.data ?? String(key), options, isWrite && value]));
  });
  t.end();
});

test("seq2slice and seq2multislice have stdlib's results", (t) => {
  forSeeds(t, 5000, 'same outcome', (random) => {
    const field = () =>
      random.chance(0.3)
        ? random.pick([...ODD_KEYS.slice(8).filter((key) => !key.includes(',')), '1', '-9'])
        : randomSlice(random)
            .map((part) => part ?? '')
            .join(':');
    const [one, many, strict] = [field(), `${field()},${field()}`, random.chance(0.5)];
    const textOf = (result) => result.code ?? String(result);
    expectSameOutcome(ndkit.base, theirs, ({ seq2slice }) => textOf(seq2slice(one, 4, strict)), `${one} ${strict}`);
    expectSameOutcome(
      ndkit.base,
      theirs,
      ({ seq2multislice }) => textOf(seq2multislice(many, [4, 4], strict)),
      `${many} ${strict}`,
    );
  });
  t.end();
});
