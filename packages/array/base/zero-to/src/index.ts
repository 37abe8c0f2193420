import { isComplex } from '@ndkit/core-checks';
import type { AccessorArray, Collection } from '@ndkit/types';

/**
 * Returns the integers from 0 up to, but not including, `stop`.
 * `zeroTo.assign(out, stride, offset)` writes them into an existing array instead.
 *
 * @example
 * zeroTo(4); // => [0, 1, 2, 3]
 * zeroTo.assign([9, 9, 9], -1, 2); // => [2, 1, 0]
 */
export function zeroTo(stop: number): number[] {
  return Array.from({ length: Math.ceil(stop) }, (_, i) => i);
}

zeroTo.assign = <Out extends Collection>(out: Out, stride: number, offset: number): Out => {
  const accessor = out as AccessorArray<unknown>;
  const isAccessor = typeof accessor.get === 'function';
  const holdsComplex = isAccessor && out.length > 0 && isComplex(accessor.get(0));
  for (let value = 0, at = offset; at >= 0 && at < out.length && value < out.length; value++, at += stride) {
    if (isAccessor) accessor.set(holdsComplex ? { re: value, im: 0 } : value, at);
    else (out as unknown as number[])[at] = value;
  }
  return out;
};

export default zeroTo;
