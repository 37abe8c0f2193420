// Integers of one or two bytes lie side by side in a 32-bit word, each in a lane. JavaScript works on all of its lanes at once.
import { kindOf, sizeOf } from '@ndkit/core-dtypes';
import type { DType } from '@ndkit/types';

/** The top bit of each lane. */
export const topBitsOf = (dtype: DType): number => (sizeOf(dtype) === 1 ? 0x80808080 : 0x80008000) | 0;

/** The bits that hold the lanes' signs, which are none if they are unsigned. */
export const signBitsOf = (dtype: DType): number => (kindOf(dtype) === 'signed' ? topBitsOf(dtype) : 0);

/** How far a lane's top bit is from its lowest. */
export const topShiftOf = (dtype: DType): number => 8 * sizeOf(dtype) - 1;

/** Makes the function that gives 1 in each lane where `a` is less than `b`, and 0 in the others. */
export function lessInLanes(dtype: DType): (a: number, b: number) => number {
  const [tops, signs, shift] = [topBitsOf(dtype), signBitsOf(dtype), topShiftOf(dtype)];
  return (a, b) => {
    // Where the top bits differ, they decide. Elsewhere a borrow from the top bit does.
    const differ = a ^ b;
    return (((differ & (b ^ signs)) | ~(differ | ((a | tops) - (b & ~tops)))) & tops) >>> shift;
  };
}

/** The lanes of `a` where `ones` has a 1, and of `b` where it has a 0. `full` is one lane with every bit set. */
export const chooseLanes = (ones: number, full: number, a: number, b: number): number =>
  b ^ ((a ^ b) & Math.imul(ones, full));
