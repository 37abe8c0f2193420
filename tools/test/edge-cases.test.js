// Wrong answers, refusals and crashes from public reports and from new users, each with its relatives. Values are NumPy's.
import { spawnSync } from 'node:child_process';
import test from 'tape';
import * as nd from 'ndkit';
import { accessorOver, arange, forSeeds, valuesOf } from 'ndkit-tools/testing';

const { argsort, array, concatenate, isin, roll, searchsorted, stack, zeros } = nd;

test('only a comparison rounds a scalar to the precision of an array', (t) => {
  for (const [dtype, place] of [
    ['float32', 2],
    ['float16', 1],
  ]) {
    const x = array([0.1, 0.7], { dtype });
    t.deepEqual([searchsorted(x, 0.7), valuesOf(isin(x, 0.1)), isin(0.1, x)], [place, [false, false], false], dtype);
    t.deepEqual(valuesOf(nd.equal(x, 0.1)), [true, false]);
  }
  t.equal(searchsorted(Float32Array.of(2 ** 24), 2 ** 24 + 1), 1);
  t.deepEqual(valuesOf(isin(new nd.Complex64Array([0.1, 0]), new nd.Complex128(0.1, 0))), [false]);
  t.end();
});

test('text is ordered by code point', (t) => {
  const sorted = ['a', '\uff21', '\u{1f600}'];
  t.deepEqual(valuesOf(argsort(sorted)), [0, 1, 2]);
  t.deepEqual(
    [nd.argmax(sorted), nd.argmin(sorted.slice(1)), valuesOf(nd.topk(sorted, 1).values)],
    [2, 0, ['\u{1f600}']],
  );
  t.deepEqual([searchsorted(sorted, '\u{1f5ff}'), valuesOf(nd.less(sorted, '\u{10000}'))], [2, [true, true, false]]);

  const POINTS = [0, 0x61, 0xd7ff, 0xd800, 0xe000, 0xfffe, 0xffff, 0x10000, 0x1f600, 0x10ffff];
  const compare = (a, b) => a.map((point, i) => point - (b[i] ?? -1)).find(Boolean) ?? a.length - b.length;
  forSeeds(t, 50, 'as lists of code points are', (random) => {
    const lists = Array.from({ length: 30 }, () =>
      Array.from({ length: random.between(0, 3) }, () => random.pick(POINTS)),
    );
    const expected = [...lists.keys()].sort((i, j) => compare(lists[i], lists[j]));
    const actual = valuesOf(argsort(lists.map((points) => String.fromCodePoint(...points))));
    if (String(actual) !== String(expected)) throw new Error(`${actual} is not ${expected}`);
  });
  t.end();
});

test('shifts add up exactly, and integers may be bigints or arrays', (t) => {
  const x = [0, 1, 2, 3];
  const shifts = [
    [3, 2 ** 53 - 2],
    1n,
    2n ** 70n + 1n,
    [2n ** 63n - 1n, 2],
    BigInt64Array.of(-3n),
    array([2, -1], { dtype: 'int64' }),
    nd.scalar2ndarray(5, { dtype: 'int8' }),
  ];
  for (const shift of shifts) t.deepEqual(valuesOf(roll(x, shift)), [3, 0, 1, 2]);
  for (const two of [2n, BigInt64Array.of(2n), array([2], { dtype: 'int64' })]) {
    t.deepEqual(valuesOf(nd.tile([1, 2], two)), [1, 2, 1, 2]);
    t.deepEqual(valuesOf(nd.repeat([1, 2], two)), [1, 1, 2, 2]);
    t.deepEqual(valuesOf(nd.pad([1], two)), [0, 0, 1, 0, 0]);
    t.deepEqual(valuesOf(nd.slidingWindow(x, two, { step: two })), [
      [0, 1],
      [2, 3],
    ]);
    t.deepEqual(nd.expandDims(zeros([4, 5]), two).shape, [4, 5, 1]);
  }
  t.deepEqual(valuesOf(nd.topk(x, 1n, { axis: 0n }).values), [3]);
  t.throws(() => roll(x, array([1.5])), /TypeError: Expected shift .* but got \[1.5\]/);
  t.throws(() => roll(x, zeros([1, 1])), /but got an instance of ndarray/);
  t.end();
});

test('one ndarray is joined as the list of the arrays along its first axis', (t) => {
  const x = nd.flip(arange([2, 3, 4], { dtype: 'int16' }), { axis: 1 });
  for (const [join, axes] of [
    [stack, [0, 1, -1]],
    [concatenate, [0, -1, null]],
  ]) {
    for (const axis of axes) {
      const expected = join(nd.unstack(x), { axis });
      t.deepEqual(join(x, { axis }), expected);
      const out = nd.flip(zeros(expected.shape, { order: 'column-major' }));
      t.deepEqual(valuesOf(join(x, { axis, out })), valuesOf(expected));
    }
    t.throws(() => join(zeros([0, 2])), /at least one array/);
    t.throws(() => join(x, { axis: 3 }), RangeError);
  }
  t.deepEqual(valuesOf(concatenate(arange([2, 2]))), [0, 1, 2, 3]);
  t.deepEqual(valuesOf(stack(Int8Array.of(1, 2))), [1, 2]);
  t.throws(() => concatenate(arange([2])), RangeError);
  t.end();
});

test('a search for a few values reads a few elements', (t) => {
  const length = 10_000;
  const numbers = Array.from({ length }, (_, i) => i);
  const lists = [
    [numbers, 7000.5, 7001],
    [numbers.map(BigInt), 7000, 7000],
    [numbers.map((i) => String(i).padStart(5, '0')), '07000', 7000],
    [numbers.map((i) => i >= 7000), true, 7000],
    [numbers.with(-1, NaN), NaN, length - 1],
  ];
  for (const [items, value, place] of lists) {
    let reads = 0;
    const counted = new Proxy(items, { get: (target, key) => ((reads += /^\d/.test(String(key))), target[key]) });
    for (const list of [counted, array(counted, { dtype: 'generic', flatten: false }), accessorOver(counted)]) {
      reads = 0;
      t.deepEqual([searchsorted(list, value), reads < 20], [place, true], `${value}: ${reads} reads`);
    }
  }
  // No copy of these would fit in memory.
  for (const dtype of ['float16', 'bool']) {
    const ones = nd.broadcastArray(nd.copy(array([1]), { dtype }), [2 ** 40]);
    t.deepEqual(valuesOf(searchsorted(ones, [0, 1], { side: 'right', dtype: 'int64' })), [0n, 2n ** 40n], dtype);
  }
  t.throws(() => searchsorted(numbers, 'a'), /all real numbers or all strings/);
  t.end();
});

test('errors name the way out, and the value that was given', (t) => {
  for (const x of [nd.arange(3), nd.arange(3, { dtype: 'int64' })]) {
    t.throws(() => nd.map(x, (value) => Number(value) / 2), /TypeError: The value 0.5 does not fit .* \{ dtype \}/);
  }
  t.throws(() => nd.native.enable({ minElement: 1 }), /TypeError: Unknown option 'minElement'/);
  t.throws(() => nd.encodeNpz({}, { compressed: true }), /TypeError: Unknown option 'compressed'/);
  t.throws(() => nd.decodeNpz(nd.encodeNpz({}), { maxByte: 1 }), /TypeError: Unknown option 'maxByte'/);
  t.deepEqual(valuesOf(nd.pad(['a'], 1, { value: null })), [null, 'a', null]);
  t.end();
});

test('no message shows [object Object], whatever is passed to whatever', async (t) => {
  const odd = [{}, { a: 1 }, zeros([2, 2]), [{}], { dtype: {} }, { axis: {} }, { data: [1], shape: [1], dtype: {} }];
  const calls = odd.flatMap((value) => [
    [value],
    [zeros([2]), value],
    [[2], value],
    [zeros([2]), 1, value],
    [[2], 1, 1, value],
  ]);
  const shown = new Set();
  for (const [name, action] of Object.entries(nd).filter(([, value]) => typeof value === 'function')) {
    for (const args of name === 'accelerate' ? [] : calls) {
      await (async () => action(...args))().catch(
        ({ message }) => message.includes('[object ') && shown.add(`${name}: ${message}`),
      );
    }
  }
  t.deepEqual([...shown], []);
  t.end();
});

test('with a small heap, what cannot fit is a RangeError and not the end of the process', (t) => {
  const program = `import * as nd from 'ndkit';
    const many = (dtype, count) => nd.broadcastArray(nd.zeros([1], { dtype }), [count]);
    const actions = [
      () => nd.unstack(nd.zeros([1e6, 2])),
      () => nd.full(2e7, 'a'),
      () => nd.unstack(many('int64', 8e6)),
      () => nd.copy(many('complex64', 4e6), { dtype: 'generic' }),
      () => nd.ndarray2array(many('complex64', 3e6)),
      () => JSON.stringify(many('float64', 2e7)),
      () => nd.unstack(nd.zeros([2e5, 2])),
    ];
    for (const action of actions) {
      try { console.log(action().length); } catch (error) { console.log(error.name); }
    }`;
  const args = ['--max-old-space-size=128', '--input-type=module', '--eval', program];
  const { stdout } = spawnSync(process.execPath, args, { cwd: new URL('.', import.meta.url), encoding: 'utf8' });
  t.deepEqual(stdout.trim().split('\n'), [...Array(6).fill('RangeError'), '200000']);
  t.end();
});

test('a generic array of over 2^25 elements is whole', (t) => {
  const { data } = nd.full(2 ** 25 + 3, 'a');
  t.deepEqual([data.length, data[0], data.at(-1), data.every((item) => item === 'a')], [2 ** 25 + 3, 'a', 'a', true]);
  t.end();
});
