import test from 'tape';
import * as nd from 'ndkit';
import { valuesOf } from 'ndkit-tools/testing';

const of = (dtype) => nd.zeros([2], { dtype });
const i = { re: 0, im: 1 };

test('scalars and masks give the dtypes that the manual says', (t) => {
  const cases = [
    [of('uint8'), 255, 'uint8'],
    [of('uint8'), 2n, 'uint8'],
    [of('uint8'), true, 'uint8'],
    [of('uint8'), 0.5, 'float64'],
    [of('int64'), NaN, 'float64'],
    [of('int8'), Infinity, 'float64'],
    [of('float16'), 1e9, 'float16'],
    [of('float32'), i, 'complex64'],
    [of('float64'), i, 'complex128'],
    [of('int8'), i, 'complex128'],
    [of('bool'), of('int16'), 'int16'],
    [of('bool'), 1, 'float64'],
    [of('bool'), 1n, 'int64'],
    [of('generic'), of('int8'), 'float64'],
    [[1n, 2n], 1, 'int64'],
  ];
  for (const [x, y, dtype] of cases) t.deepEqual([nd.add(x, y).dtype, nd.add(y, x).dtype], [dtype, dtype]);
  t.deepEqual([nd.add(1, 2), nd.add(1n, 2), nd.add(1n, 0.5), nd.add(true, 2)], [3, 3n, 1.5, 3]);
  t.deepEqual(nd.multiply(2n, i).im, 2);
  t.deepEqual(valuesOf(nd.add([true, true], [true, false], { dtype: 'uint8' })), [2, 1]);
  t.end();
});

test('what is not a number is refused, and complex numbers by the name of the function', (t) => {
  for (const value of ['1', ['a'], null, undefined, {}, [1, 'a'], 2n ** 64n]) {
    t.throws(() => nd.add([1], value), /TypeError: Expected y to/);
    t.throws(() => nd.sum(value), /TypeError: Expected x to/);
  }
  const z = of('complex64');
  const calls = {
    ...Object.fromEntries(
      ['divide', 'floorDivide', 'remainder', 'minimum', 'maximum', 'vecdot'].map((name) => [name, [z, z]]),
    ),
    ...Object.fromEntries(['abs', 'sqrt', 'floor', 'round', 'min', 'max', 'std', 'cumsum'].map((name) => [name, [z]])),
    clip: [z, null, 1],
  };
  for (const [name, args] of Object.entries(calls)) {
    t.throws(() => nd[name](...args), new RegExp(`TypeError: ${name} takes no complex numbers, and x is complex64`));
  }
  t.throws(() => nd.add(z, 1, { dtype: 'float32' }), /TypeError: Expected dtype to be complex/);
  for (const dtype of ['bool', 'generic', 'complex64', 'double']) {
    t.throws(() => nd.maximum([1], 1, { dtype }), /TypeError: Expected dtype/);
  }
  t.end();
});
