import { decodeNpy } from '@ndkit/npy-decode';
import { array, encodeNpy, encodeNpz } from 'ndkit';
import { npyFile, valuesOf } from 'ndkit-tools/testing';
import test from 'tape';

const header = (descr, shape, isFortran = 'False') =>
  `{'descr': '${descr}', 'fortran_order': ${isFortran}, 'shape': (${shape}), }`;

test('decodeNpy: cases that other libraries get wrong', (t) => {
  t.deepEqual(valuesOf(decodeNpy(npyFile(header('|u1', '2, 3', 'True'), [1, 4, 2, 5, 3, 6])))[0], [1, 2, 3]);
  const file = npyFile(header('>i2', '2,').padEnd(310), [0, 1, 1, 0]);
  t.deepEqual(
    [valuesOf(decodeNpy(file)), [...file.subarray(-4)]],
    [
      [1, 256],
      [0, 1, 1, 0],
    ],
    'and the input is left alone',
  );
  t.end();
});

test('decodeNpy views the bytes if they are aligned, wherever they sit in their buffer', (t) => {
  const file = encodeNpy(array([1.5, 2]));
  t.equal(decodeNpy(file.buffer).data.buffer, file.buffer);
  for (const offset of [1, 8]) {
    const pooled = Buffer.alloc(1000, 255).subarray(offset, offset + file.length + 3);
    pooled.set(file);
    t.deepEqual(
      [valuesOf(decodeNpy(pooled)), decodeNpy(pooled).data.buffer === pooled.buffer],
      [[1.5, 2], offset === 8],
    );
  }
  t.end();
});

test('decodeNpy names the cause of a failure', (t) => {
  const file = encodeNpy(array([1, 2]));
  for (let length = 0; length < file.length; length++) t.throws(() => decodeNpy(file.subarray(0, length)), /cut short/);
  t.throws(() => decodeNpy(npyFile(header('<f8', '1000000000, 1000000000'))), /cut short: shape/);
  t.throws(() => decodeNpy(file.with(6, 4)), /version 4\.0/);
  t.throws(() => decodeNpy(file.with(6, 2)), /RangeError: A \.npy header has at most 1048576/);
  t.throws(() => decodeNpy(npyFile(header('<f16', '0,'))), /long doubles/);
  t.throws(() => decodeNpy(Buffer.from('hello')), /not a \.npy file/);
  t.throws(() => decodeNpy(encodeNpz({})), /zip archive/);
  t.throws(() => decodeNpy('a.npy'), TypeError);
  t.end();
});
