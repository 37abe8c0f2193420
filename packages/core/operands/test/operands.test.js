import test from 'tape';
import { readOperand } from '@ndkit/core-operands';

test('plain values take the narrowest kind of dtype that holds them all', (t) => {
  const cases = {
    float64: [1, 2.5],
    bool: [[true]],
    int64: [1n, -2],
    uint64: [2n ** 63n],
    complex128: [1, { re: 0, im: 1 }],
    generic: ['a', 1],
  };
  for (const [dtype, values] of Object.entries(cases)) t.equal(readOperand(values, 'x').dtype, dtype);
  for (const value of [undefined, null, {}, Symbol(), () => {}]) {
    t.throws(() => readOperand(value, 'x'), /Expected x to be an array or a scalar/);
  }
  t.throws(() => readOperand([[1], [2, 3]], 'x'), /ragged/);
  t.end();
});
