import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { argsort, array, copy, get, sort, transpose } from 'ndkit';
import { forSeeds, onEachKernelSet, randomBuffer, testAgainstNumPy, TYPED_DTYPES, valuesOf } from 'ndkit-tools/testing';

testAgainstNumPy('sort', 'arithmetic');

const REAL_DTYPES = TYPED_DTYPES.filter((dtype) => !dtype.startsWith('complex'));

/** Negative if `a` goes first. NaN is the greatest. */
const compare = (a, b) => (a !== a || b !== b ? (a !== a) - (b !== b) : (a > b) - (a < b));

test("long columns sort as the language's own stable sort does", (t) => {
  forSeeds(t, 150, 'equal orders', (random) => {
    const dtype = random.pick([...REAL_DTYPES, 'float32', 'float64', 'int64']);
    const length = random.pick([31, 41, 100, 700, 5000]);
    const draw = random.pick([
      undefined,
      undefined,
      () => random.pick([0, -0, NaN, Infinity, -Infinity, 1, -1]),
      () => random.between(-300, 300),
      () => random.pick([1, -1]) * (2 ** 40 + random.between(0, 999)),
      (_, i) => i,
      (_, i) => -i,
    ]);
    const data = draw
      ? copy(new Float64Array(2 * length).map(draw), { dtype }).data
      : randomBuffer(random, dtype, 2 * length);
    const isAcross = random.chance(0.3);
    const x = array(data, { shape: isAcross ? [length, 2] : [2, length] });
    const options = { axis: isAcross ? 0 : 1, descending: random.chance(0.5) };
    const secondOf = (result) => valuesOf(get(isAcross ? transpose(result) : result, 1));
    const values = secondOf(x);
    const order = [...values.keys()].sort((i, j) => compare(values[i], values[j]) * (options.descending ? -1 : 1));
    onEachKernelSet(() => {
      deepStrictEqual(secondOf(argsort(x, options)), order);
      deepStrictEqual(
        secondOf(sort(x, options)),
        order.map((i) => values[i]),
      );
    });
  });
  t.end();
});

test('sort takes strings and nested arrays, flattens, and never changes its argument', (t) => {
  t.deepEqual(valuesOf(sort(['b', '😀', 'Ａ', 'a'])), ['a', 'b', 'Ａ', '😀']);
  t.deepEqual(valuesOf(sort(array([10, 9, 1n], { dtype: 'generic' }), { descending: true })), [10, 9, 1n]);
  t.deepEqual(
    valuesOf(
      sort(
        [
          [true, false],
          [false, false],
        ],
        { axis: null },
      ),
    ),
    [false, false, false, true],
  );
  const data = Int32Array.of(3, 1, 2);
  t.deepEqual(
    [valuesOf(sort(data)), [...data]],
    [
      [1, 2, 3],
      [3, 1, 2],
    ],
  );
  t.throws(() => sort([1, 'a']), TypeError);
  t.throws(() => sort([1], { descending: 1 }), /TypeError: Expected descending/);
  t.end();
});
