import { viewAsDType } from '@ndkit/core-buffers';
import { expectFunction, expectSize, outOfBounds } from '@ndkit/core-checks';
import { dtypeOfBuffer, toDType } from '@ndkit/core-dtypes';
import { DTYPE_CODES } from '@ndkit/core-engine';
import { stridedStart } from '@ndkit/core-layout';
import type { Collection, DType, PackedBuffer, TypedArray } from '@ndkit/types';

/** An add-on's function. It gets the dtype's number in stdlib's enumeration, and a typed array. */
export type NullaryAddon = (count: number, dtype: number, x: TypedArray, stride: number) => unknown;

/** A strided function that writes to `x`, with more arguments after the stride. */
export type Nullary<Rest extends unknown[] = []> = <X extends Collection>(
  count: number,
  dtype: DType | number,
  x: X,
  stride: number,
  ...rest: Rest
) => X;

/** What runs on arrays that an add-on cannot read. */
export type NullaryFallback<Rest extends unknown[] = []> = (
  count: number,
  dtype: DType | number,
  x: Collection,
  stride: number,
  ...rest: Rest
) => unknown;

const CODES = new Map<unknown, number>(
  Object.entries(DTYPE_CODES).flatMap(([dtype, code]) => [
    [dtype, code],
    [code, code],
  ]),
);

function codeOf(dtype: unknown): number {
  return CODES.get(dtype) ?? (CODES.get(toDType(dtype)) as number);
}

/** The typed array behind `x`, or `undefined` if there is none. */
function numbersBehind(x: Collection): TypedArray | undefined {
  if (ArrayBuffer.isView(x)) return x as TypedArray;
  const dtype = dtypeOfBuffer(x);
  return dtype === 'generic' ? undefined : viewAsDType(dtype, x as PackedBuffer<unknown>).numbers;
}

/**
 * Returns a strided function `(count, dtype, x, stride)` that calls `addon` if `x` is typed memory, and otherwise
 * `fallback`. Complex, boolean and float16 arrays reach the add-on as the typed arrays under them.
 *
 * `dispatch.ndarray` returns one that takes an offset after the stride. The add-on then gets a view that starts at the
 * lowest element used, and the fallback gets the offset.
 *
 * @example
 * const calls = new Map();
 * const run = dispatch((count, dtype) => calls.set('addon', dtype), (count, dtype) => calls.set('fallback', dtype));
 * run(2, 'float64', new Float64Array(2), 1);
 * run(2, 'generic', [0, 0], 1);
 * [...calls]; // => [['addon', 12], ['fallback', 'generic']]
 */
export function dispatch(addon: NullaryAddon, fallback: NullaryFallback): Nullary {
  expectFunction(addon, 'addon');
  expectFunction(fallback, 'fallback');
  return (count, dtype, x, stride) => {
    const numbers = numbersBehind(x);
    if (numbers) addon(count, codeOf(dtype), numbers, stride);
    else fallback(count, dtype, x, stride);
    return x;
  };
}

dispatch.ndarray = (addon: NullaryAddon, fallback: NullaryFallback<[offset: number]>): Nullary<[offset: number]> => {
  expectFunction(addon, 'addon');
  expectFunction(fallback, 'fallback');
  return (count, dtype, x, stride, offset) => {
    const numbers = numbersBehind(x);
    if (!numbers) {
      fallback(count, dtype, x, stride, offset);
      return x;
    }
    expectSize(offset, 'offset');
    const lowest = offset - stridedStart(count, stride);
    if (lowest < 0 || lowest > x.length) throw outOfBounds(lowest, x.length);
    addon(
      count,
      codeOf(dtype),
      lowest === 0 ? numbers : numbers.subarray(lowest * (numbers.length / x.length)),
      stride,
    );
    return x;
  };
};

export default dispatch;
