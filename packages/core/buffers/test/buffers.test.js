import { allocateBare, bufferViewOf, indexDTypeFor } from '@ndkit/core-buffers';
import { contiguousLayout } from '@ndkit/core-layout';
import test from 'tape';

test("a buffer's view shares its memory", (t) => {
  const data = new Float32Array(new ArrayBuffer(32), 8, 4);
  const view = bufferViewOf(contiguousLayout('float32', data, [2, 2]));
  t.deepEqual([view.dtype, view.bytes, view.byteOffset, view.needs64BitOffsets], ['float32', 4, 8, false]);
  view.words[1] = 0x3f800000;
  t.equal(data[1], 1);
  t.throws(() => bufferViewOf(contiguousLayout('float32', data, [5])), /needs elements 0 to 4, but its buffer has 4/);
  t.end();
});

test('temporaries are row-major, and indices widen from 2^31', (t) => {
  const { shape, strides, data } = allocateBare('int16', [2, 3]);
  t.deepEqual([shape, strides, data.length], [[2, 3], [3, 1], 6]);
  t.deepEqual([2 ** 31 - 1, 2 ** 31].map(indexDTypeFor), ['int32', 'float64']);
  t.end();
});
