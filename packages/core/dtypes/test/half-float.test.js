import test from 'tape';
import { fromHalfBits, toHalfBits } from '@ndkit/core-dtypes';

test('every half-precision float survives a round trip, and midpoints round to even', (t) => {
  const wrong = [];
  for (let bits = 0; bits < 0x7c00; bits++) {
    const [value, next] = [fromHalfBits(bits), bits === 0x7bff ? 65536 : fromHalfBits(bits + 1)];
    const middle = (value + next) / 2;
    const expected = [bits, bits | 0x8000, bits + (bits & 1), bits, bits + 1];
    const actual = [value, -value, middle, middle * (1 - 2 ** -50), middle * (1 + 2 ** -50)].map(toHalfBits);
    if (String(actual) !== String(expected)) wrong.push(bits);
  }
  t.deepEqual(wrong, []);
  t.deepEqual([0x3c00, 0xc000, 0x0001, 0x7bff, 0xfc00, 0x7e00, 0x8000].map(fromHalfBits), [
    1,
    -2,
    2 ** -24,
    65504,
    -Infinity,
    NaN,
    -0,
  ]);
  t.deepEqual([NaN, 1e9, -Infinity].map(toHalfBits), [0x7e00, 0x7c00, 0xfc00]);
  t.end();
});
