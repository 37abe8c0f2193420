import { crc32, crc32c, decodePayload, joinCrc32, readUnsigned } from '@ndkit/core-bytes';
import test from 'tape';

test('the checksums give their published check values', (t) => {
  const digits = new TextEncoder().encode('123456789');
  t.equal(crc32(digits), 0xcbf43926);
  t.equal(crc32c(digits), 0xe3069283);
  t.equal(joinCrc32(crc32(digits.subarray(0, 4)), crc32(digits.subarray(4)), 5), 0xcbf43926);
  t.end();
});

test("bytes are decoded in either order and at any alignment, and the caller's stay as they are", (t) => {
  const bytes = Uint8Array.of(0, 1, 2, 3, 4);
  const decode = (isBigEndian) => [...decodePayload({ dtype: 'uint16', isBigEndian }, bytes.subarray(1), 2)];
  t.deepEqual(
    [decode(true), decode(false)],
    [
      [0x0102, 0x0304],
      [0x0201, 0x0403],
    ],
  );
  t.equal(readUnsigned(bytes, 1, 4), 0x04030201);
  t.end();
});
