import test from 'tape';
import { Slice, add, array, base, fillSlice, ndarray, scalar2ndarray, set, slice, sliceAssign, zeros } from 'ndkit';
import { arange, detach } from 'ndkit-tools/testing';

test('a write that is refused changes nothing', (t) => {
  const y = arange([2, 2], { dtype: 'int16' });
  const short = base.ndarray('int16', y.data, [3, 2], [2, 1], 0, 'row-major');
  const gone = zeros([2], { dtype: 'int16' });
  sliceAssign(gone, gone, null);
  detach(gone.data);
  const one = scalar2ndarray(9, { dtype: 'int8' });
  t.throws(() => sliceAssign(one, slice(y, null, null), null, null), /read-only/);
  t.throws(() => sliceAssign(zeros([2]), y, null, null), /TypeError: Cannot safely cast float64 to int16/);
  t.throws(() => sliceAssign(zeros([3], { dtype: 'int8' }), y, null, null), /Cannot broadcast shape \[3\] to \[2, 2\]/);
  t.throws(() => fillSlice(short, 9, null, null), /needs elements 0 to 5, but its buffer has 4/);
  t.throws(() => sliceAssign(gone, y, null, null), /detached/);
  t.throws(() => fillSlice(gone, 1, null), /detached/);
  t.throws(() => sliceAssign(one, short, 0, 0), /needs elements 0 to 5/, 'even where the selection fits');
  t.throws(() => set(short, one, 0), /needs elements 0 to 5/);
  t.throws(() => set(gone, one, '0:0'), /detached/, 'even where nothing is selected');
  t.throws(() => add(one, zeros([2], { dtype: 'int8' }), { out: gone }), /detached/);
  const failing = { length: 2, get: (index) => (index === 0 ? 9 : null.broken), set() {} };
  t.throws(() => sliceAssign(ndarray('int16', failing, [2], [1], 0, 'row-major'), y, null, null), /broken/);
  t.deepEqual([...y.data], [0, 1, 2, 3]);
  t.end();
});

test('a resized buffer is measured again', (t) => {
  const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
  const x = array(new Float32Array(buffer));
  fillSlice(x, 1, null);
  buffer.resize(8);
  t.throws(() => fillSlice(x, 2, null), /its buffer has 2/);
  buffer.resize(16);
  t.deepEqual([...fillSlice(x, 3, Slice(1, null)).data], [1, 3, 3, 3]);
  t.end();
});

test('a write without overlap allocates no buffer', (t) => {
  const image = zeros([1000, 1000, 4], { dtype: 'uint8' });
  const red = slice(image, null, null, 0);
  const before = process.memoryUsage().arrayBuffers;
  sliceAssign(red, image, null, null, 1);
  fillSlice(image, 255, null, null, 3);
  t.ok(process.memoryUsage().arrayBuffers - before < 10_000);
  t.end();
});
