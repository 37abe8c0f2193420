// Addition, subtraction and multiplication, which take complex numbers too.
import { allocateBare } from '@ndkit/core-buffers';
import { ADD_LOOPS, MULTIPLY_LOOPS, SUBTRACT_LOOPS, topBitsOf } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { type Arithmetic, defineArithmetic, runArithmetic } from './apply.js';

export const ADD: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: ADD_LOOPS,
  onFloats: (a: number, b: number) => a + b,
  onBigInts: (a: bigint, b: bigint) => BigInt.asIntN(64, a + b),
  onWords(dtype) {
    // With the top bits left out, no carry reaches the next lane.
    const tops = topBitsOf(dtype);
    return (a: number, b: number) => ((a & ~tops) + (b & ~tops)) ^ ((a ^ b) & tops);
  },
  onComplex: (target, x, y, dtype) => target.forEach((part, i) => runArithmetic(ADD, part, [x[i], y[i]], dtype)),
  overflows: true,
});

export const SUBTRACT: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: SUBTRACT_LOOPS,
  onFloats: (a: number, b: number) => a - b,
  onBigInts: (a: bigint, b: bigint) => BigInt.asIntN(64, a - b),
  onWords(dtype) {
    // With the top bits set, no lane borrows from the next.
    const tops = topBitsOf(dtype);
    return (a: number, b: number) => ((a | tops) - (b & ~tops)) ^ (~(a ^ b) & tops);
  },
  onComplex: (target, x, y, dtype) => target.forEach((part, i) => runArithmetic(SUBTRACT, part, [x[i], y[i]], dtype)),
  overflows: true,
});

export const MULTIPLY: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: MULTIPLY_LOOPS,
  onFloats: (a: number, b: number) => a * b,
  // A double would round away the low bits of a product of 32-bit integers.
  onIntegers: (a: number, b: number) => Math.imul(a, b),
  onBigInts: (a: bigint, b: bigint) => BigInt.asIntN(64, a * b),
  onComplex([re, im], [a, b], [c, d], dtype) {
    const times = (...factors: Layout[]): Layout => {
      const product = allocateBare(dtype, re.shape);
      runArithmetic(MULTIPLY, product, factors, dtype);
      return product;
    };
    // The target may be an operand, so every product comes before the first write.
    const [ac, bd, ad, bc] = [times(a, c), times(b, d), times(a, d), times(b, c)];
    runArithmetic(SUBTRACT, re, [ac, bd], dtype);
    runArithmetic(ADD, im, [ad, bc], dtype);
  },
  overflows: true,
});
