import { readOption } from '@ndkit/core-checks';
import { copyLayout } from '@ndkit/core-create';
import { readDType } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import { readArray } from '@ndkit/core-layout';
import { readOut } from '@ndkit/core-writes';
import { readArrayOptions, readOrder, wrapWithOptions } from '@ndkit/ndarray-internal-options';
import type {
  ArrayArgument,
  DType,
  DTypeNamed,
  NDArray,
  NDArrayLike,
  NDArrayOptions,
  Order,
  OutOptions,
  TypedArrayName,
  TypedArrayOnly,
} from '@ndkit/types';

/** Options of `copy`. The dtype and order default to those of the source. */
export interface CopyOptions<D extends DType> extends NDArrayOptions {
  dtype?: D;
  order?: Order;
}

/**
 * Returns a contiguous, writable copy of `x`. With `dtype` it allows any cast, even a lossy one. It follows the rules
 * of typed arrays: integers truncate and wrap, and `uint8c` rounds and clamps. Complex numbers lose their imaginary
 * part, and anything but zero is `true`.
 *
 * With `{ out }` it writes there, by the rules for writes, and returns that array. A lossy cast then needs `dtype` too.
 *
 * @example
 * ndarray2array(copy(array([1.9, 300]), { dtype: 'uint8' })); // => [1, 44]
 * ndarray2array(copy(array([1.9, 300]), { dtype: 'uint8c' })); // => [2, 255]
 */
export function copy<Out extends ArrayArgument>(x: ArrayArgument, options: CopyOptions<DType> & OutOptions<Out>): Out;
export function copy<Name extends TypedArrayName = never, To extends DType = DTypeNamed<Name>>(
  x: TypedArrayOnly<Name>,
  options?: CopyOptions<To>,
): NDArray<NoInfer<To>, 1>;
export function copy<From extends DType, R extends number, To extends DType = From>(
  x: NDArrayLike<From, R>,
  options?: CopyOptions<To>,
): NDArray<NoInfer<To>, R>;
export function copy(x: unknown, options?: unknown): unknown {
  const source = readArray(x, 'x');
  const settings = readArrayOptions(options);
  const dtype = readDType(options, source.dtype);
  const order = readOrder(options, source.order);
  const out = readOption(options, 'out');
  if (out === undefined) return wrapWithOptions(copyLayout(source, dtype, order), settings);
  const target = readOut(out, source.shape, dtype);
  const isDirect = dtype === source.dtype || (dtype === target.dtype && source.dtype !== 'generic');
  transfer(target, isDirect ? source : copyLayout(source, dtype, order));
  return out;
}

export default copy;
