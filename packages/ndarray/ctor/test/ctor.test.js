import test from 'tape';
import { ndarray } from '@ndkit/ndarray-ctor';
import { Slice, slice, transpose, zeros } from 'ndkit';
import { errorOf } from 'ndkit-tools/testing';

class Sub extends ndarray {}

const matrix = (options) =>
  new ndarray('int16', new Int16Array([0, 1, 2, 3, 4, 5, 6]), [2, 3], [-1, 2], 2, 'column-major', options);

test("an ndarray has stdlib's properties", (t) => {
  const x = matrix();
  x.shape.pop();
  t.deepEqual(
    [x.shape, x.strides, x.offset, x.ndims, x.length, x.byteLength, x.BYTES_PER_ELEMENT],
    [[2, 3], [-1, 2], 2, 2, 6, 12, 2],
  );
  t.deepEqual([x.get(1, 2), x.iget(1), x.set(0, 0, 9).iset(5, 8).data.join()], [5, 1, '0,1,9,3,4,8,6']);
  const scalar = ndarray('generic', ['a'], [], [0], 0, 'row-major');
  t.deepEqual([scalar.strides, scalar.length, scalar.byteLength, scalar.iset('b').iget()], [[0], 1, null, 'b']);
  t.ok(slice(x, 0, 0) instanceof ndarray && new Sub('generic', [], [0], [1], 0, 'row-major') instanceof Sub);
  t.end();
});

test('flags', (t) => {
  const flagsOf = (x) => Object.values(x.flags);
  t.deepEqual(flagsOf(zeros([2, 3])), [true, false, false]);
  t.deepEqual(flagsOf(transpose(zeros([2, 3]))), [false, true, false]);
  t.deepEqual(flagsOf(slice(zeros([4]), Slice(null, null, -1))), [true, true, true]);
  t.deepEqual(flagsOf(slice(zeros([4]), Slice(null, null, 2))), [false, false, true]);
  t.end();
});

test('modes and read-only arrays', (t) => {
  t.equal(matrix({ mode: 'clamp' }).iget(99), 5);
  t.equal(matrix({ submode: ['wrap', 'normalize'] }).get(3, -1), 5);
  t.deepEqual(
    [
      () => matrix().get(2, 0),
      () => matrix().get(0),
      () => matrix().get(0.5, 0),
      () => matrix({ readonly: true }).set(0, 0, 1),
    ].map(errorOf),
    [RangeError, RangeError, TypeError, Error],
  );
  t.end();
});

test('64-bit integers and complex numbers accept plain numbers', (t) => {
  t.equal(zeros([1], { dtype: 'uint64' }).set(0, 5).get(0), 5n);
  t.equal(String(zeros([1], { dtype: 'complex64' }).set(0, 5).get(0)), '5 + 0i');
  t.throws(() => zeros([1], { dtype: 'int64' }).set(0, 2 ** 53), TypeError);
  t.end();
});

test('bad arguments', (t) => {
  const good = ['generic', [1, 2], [2], [1], 0, 'row-major'];
  const cases = [
    [0, 'foo', TypeError],
    [0, () => {}, TypeError],
    [1, 5, TypeError],
    [2, [-1], TypeError],
    [2, [3], Error],
    [2, [], RangeError],
    [3, [1, 1], RangeError],
    [3, [-1], Error],
    [4, -1, TypeError],
    [5, 'C', TypeError],
  ];
  for (const [position, value, expected] of cases) {
    t.equal(
      errorOf(() => ndarray(...good.with(position, value))),
      expected,
    );
  }
  t.throws(() => ndarray('float16', new Uint16Array(1), [1], [1], 0, 'row-major'), /array of float16 elements/);
  t.throws(
    () => ndarray('generic', [1], Array(65).fill(1), Array(65).fill(1), 0, 'row-major'),
    /RangeError: .*at most 64/,
  );
  t.end();
});
