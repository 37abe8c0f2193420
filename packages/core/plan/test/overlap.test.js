import { strictEqual } from 'node:assert';
import { bufferViewOf } from '@ndkit/core-buffers';
import { layoutOf } from '@ndkit/core-layout';
import { mayOverlap } from '@ndkit/core-plan';
import test from 'tape';
import { Slice, array, ndarray, slice, sliceAssign, zeroTo, zeros } from 'ndkit';
import { forSeeds, positionsOf, randomGeometry } from 'ndkit-tools/testing';

const overlaps = (a, b) => mayOverlap(layoutOf(a), bufferViewOf(layoutOf(a)), layoutOf(b), bufferViewOf(layoutOf(b)));

test('views overlap exactly when they share a byte', (t) => {
  forSeeds(t, 1500, 'same as comparing every byte', (random) => {
    const buffer = new ArrayBuffer(4096);
    const [a, b] = [0, 1].map(() => {
      const data = new (random.pick([Uint8Array, Int16Array, Float32Array]))(buffer, random.pick([0, 4, 12]));
      const shape = Array.from({ length: random.between(1, 2) }, () => random.between(1, 4));
      const { strides, offset } = randomGeometry(random, shape);
      return ndarray(array(data).dtype, data, shape, strides, offset, 'row-major');
    });
    const bytesIn = (x) =>
      positionsOf(x).flatMap((at) =>
        zeroTo(x.BYTES_PER_ELEMENT).map((i) => x.data.byteOffset + at * x.BYTES_PER_ELEMENT + i),
      );
    strictEqual(
      overlaps(a, b),
      bytesIn(a).some((byte) => bytesIn(b).includes(byte)),
    );
  });
  t.end();
});

test('channels and halves of a large image do not overlap', (t) => {
  const image = zeros([1080, 1920, 4], { dtype: 'uint8' });
  t.notOk(overlaps(slice(image, null, null, 0), slice(image, Slice(null, null, -1), null, 3)));
  t.notOk(overlaps(slice(image, null, Slice(0, 960), null), slice(image, null, Slice(960, null), null)));
  t.notOk(overlaps(slice(image, Slice(0, null, 2), null, null), slice(image, Slice(1, null, 2), null, null)));
  t.end();
});

test('two SharedArrayBuffer objects are taken to be one block of memory', (t) => {
  const shared = new SharedArrayBuffer(20);
  const [x, alias, other] = [shared, structuredClone(shared), new SharedArrayBuffer(20)].map((buffer) =>
    array(new Int32Array(buffer)),
  );
  t.deepEqual([overlaps(x, alias), overlaps(x, other)], [true, true]);
  x.data.set([0, 1, 2, 3, 4]);
  sliceAssign(slice(alias, Slice(null, null, -1)), x, null);
  t.deepEqual([...x.data], [4, 3, 2, 1, 0]);
  t.end();
});
