/** Turns what a kernel wrote into what a routine returns. @packageDocumentation */
import { allocateOwnView, bareLayout, bufferViewOf, ownsItsBuffer } from '@ndkit/core-buffers';
import { expectChoice } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { asType, transferApart } from '@ndkit/core-kernel';
import { checkFitsBuffer, type Layout, readElement } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { apartOrInPlace, readOut } from '@ndkit/core-writes';
import type { DType, Order } from '@ndkit/types';

/** A result as users get it: with no axes left, the plain value. */
export function toResult(x: Layout): unknown {
  if (x.shape.length > 0) return wrap(x);
  checkFitsBuffer(x);
  return readElement(x.data, x.offset);
}

/** The result of an elementwise routine, before it is written. */
export interface Wanted {
  readonly shape: readonly number[];
  readonly dtype: DType;
  readonly order: Order;
  /** The user's `out` option. */
  readonly out: unknown;
  /** Whether the routine gives values of `dtype` whatever it writes them to, so that any `out` can take them directly. */
  readonly suitsAnyOut?: boolean;
}

/** Has `write` fill `out`, or else a new array, from operands that it may take to be apart from that, and returns it. */
export function writeResult(
  { shape, dtype, order, out, suitsAnyOut }: Wanted,
  operands: readonly Layout[],
  write: (target: Layout, operands: readonly Layout[]) => void,
): unknown {
  const target = out === undefined ? undefined : readOut(out, shape, dtype);
  if (target && (target.dtype === dtype || suitsAnyOut)) {
    write(
      target,
      operands.map((operand) => apartOrInPlace(target, operand)),
    );
    return out;
  }
  const result = allocate(dtype, shape, order, true);
  write(result, operands);
  if (target) transferApart(target, result);
  return out ?? toResult(result);
}

export function readIndexDType(dtype: unknown = 'int32'): DType {
  expectChoice(dtype, 'dtype', ['int32', 'int64'] as const);
  return dtype;
}

/** The result for the indices or counts that a kernel wrote. */
export function toIndices(found: Layout, dtype: DType, shape = found.shape): unknown {
  const data = found.data as Float64Array;
  const tooLarge = dtype === 'int32' && found.dtype !== dtype ? data.find((value) => value >= 2 ** 31) : undefined;
  if (tooLarge) throw new RangeError(`The result ${tooLarge} does not fit int32. Pass { dtype: 'int64' }.`);
  const view = bufferViewOf(asType(found, dtype));
  if (shape.length === 0) return view.numbers[0];
  // Both dtypes are held in the typed array of their own name, so bare memory can be handed out if it is a whole buffer.
  if (ownsItsBuffer(view)) return wrap(bareLayout(view, shape));
  const own = allocateOwnView(dtype, view.length, true);
  own.words.set(view.words as never);
  return wrap(bareLayout(own, shape));
}
