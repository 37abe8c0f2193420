import test from 'tape';
import { array2fancy } from '@ndkit/array-to-fancy';
import { BooleanArray, Complex128Array, Slice, array, sliceAssign } from 'ndkit';
import { accessorOver } from 'ndkit-tools/testing';

const { idx } = array2fancy;

test('slices and index arrays, read and written', (t) => {
  const x = [1, 2, 3, 4, 5, 6];
  const y = array2fancy(x);
  t.deepEqual(
    ['1::2', '-2::-2', '1:4', Slice(-2, null)].map((key) => [...y[key]]),
    [
      [2, 4, 6],
      [5, 3, 1],
      [2, 3, 4],
      [5, 6],
    ],
  );
  y['4:1:-1'] = 10;
  t.deepEqual(x, [1, 2, 10, 10, 10, 6]);
  y['2:5'] = [-10, -9, -8];
  const indices = [
    [1, 3, 4],
    [true, false, false, true, true, true],
    new Uint8Array([0, 0, 1, 0, 0, 1]),
    new Int32Array([0, 0, 1, 1, 2, 2]),
  ];
  t.deepEqual(
    indices.map((index) => [...y[idx(index)]]),
    [
      [2, -9, -8],
      [1, -9, -8, 6],
      [1, 2, -9, -8],
      [1, 1, 2, 2, -10, -10],
    ],
  );
  y[idx(new Uint8Array([0, 1, 1, 1, 1, 0]))] = [7, 8];
  y[idx([1, 2])] = [0];
  y[-2] = 'a';
  y['::-1'] = y;
  t.deepEqual(x, [8, 'a', -9, 0, 0, 7]);
  t.end();
});

test('bounds', (t) => {
  const [lax, strict] = [false, true].map((flag) => array2fancy([1, 2, 3, 4], { strict: flag }));
  t.deepEqual(
    [lax.foo, lax[10], lax[-10], [...lax['10:']], strict.foo],
    [undefined, undefined, undefined, [], undefined],
  );
  for (const key of [10, -10, '10:']) t.throws(() => strict[key], RangeError);
  for (const y of [lax, strict]) t.throws(() => y[idx([10, 20])], RangeError);
  t.throws(() => (strict[4] = 5), RangeError);
  lax[4] = 5;
  t.equal(lax.length, 5);
  t.throws(() => lax[':, :'], /one index term/);
  t.end();
});

test('typed, complex, boolean and accessor arrays keep their kind, and check casts', (t) => {
  const bytes = array2fancy(new Uint8Array([1, 2, 3]));
  t.ok(bytes['1:'] instanceof Uint8Array && bytes['1:'].buffer !== bytes.buffer);
  for (const value of [300, [1.5], new Float32Array(1)]) t.throws(() => (bytes[':'] = value), TypeError);
  t.throws(() => (bytes[0] = -1), TypeError);
  const complex = array2fancy(new Complex128Array(3));
  complex[':2'] = new Float64Array([5, 6]);
  complex[-1] = 7;
  t.equal(String(complex['::-1']), '7 + 0i,6 + 0i,5 + 0i');
  t.throws(() => (complex[3] = 1), RangeError);
  const flags = array2fancy(new BooleanArray(3));
  flags[idx([0, 2])] = true;
  t.deepEqual([...flags['1:']], [false, true]);
  const items = [1, 2, 3];
  const accessor = array2fancy(accessorOver(items));
  accessor[':2'] = accessor['1:'];
  t.deepEqual([items, accessor[-1], [...array2fancy(Buffer.from([1, 2]))['::-1']]], [[2, 3, 3], 3, [2, 1]]);
  t.end();
});

test('arrays from methods are fancy too, with the same options, but elements are left alone', (t) => {
  const inner = [1];
  const y = array2fancy([inner, 2, 3], { strict: true });
  t.deepEqual(
    [y.slice(1)[-1], y.map(String)[-1], y.constructor.of(1, 2)[-1], new y.constructor(1, 2)[-1]],
    [3, '3', 2, 2],
  );
  t.throws(() => y['1:'].concat([4])[9], RangeError);
  t.ok(y.at(0) === inner && y[0] === inner && y.reverse() === y);
  t.equal(array2fancy(new Int8Array([1, 2, 3])).subarray(1)[-1], 3);
  t.end();
});

test('factory and cache', (t) => {
  const make = array2fancy.factory({
    strict: true,
    cache: { get: (id) => (id === 'a' ? { data: [1], type: 'int', dtype: 'generic' } : null) },
  });
  t.deepEqual([...make([5, 6])['ArrayIndex<a>'], make([1], { strict: false })[5]], [6, undefined]);
  t.throws(() => make([1])[5], RangeError);
  t.throws(() => make([1])['ArrayIndex<b>'], /unknown/);
  t.throws(() => array2fancy('abc'), TypeError);
  t.end();
});

test('an ndarray over a fancy array sees its overlap with the plain one', (t) => {
  const items = [1, 2, 3];
  sliceAssign(
    array(array2fancy(items), { dtype: 'generic' }),
    array(items, { dtype: 'generic' }),
    Slice(null, null, -1),
  );
  t.deepEqual(items, [3, 2, 1]);
  t.end();
});
