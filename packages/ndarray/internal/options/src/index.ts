/** The options of the functions that make an ndarray. @packageDocumentation */
import { expectModes, INDEX_MODES, ORDERS, readChoice, readFlag, readOption } from '@ndkit/core-checks';
import type { Layout } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { ndarray as baseNdarray } from '@ndkit/ndarray-base-ctor';
import type { DType, NDArray, NDArrayOptions, Order } from '@ndkit/types';

/** Reads the options of the functions that make an ndarray. */
export function readArrayOptions(options: unknown): NDArrayOptions | undefined {
  if (options === undefined) return undefined;
  const mode = readChoice(options, 'mode', INDEX_MODES, 'throw');
  const submode = readOption(options, 'submode', [mode]);
  expectModes(submode, 'submode');
  const readonly = readFlag(options, 'readonly', false);
  const areDefaults = !readonly && mode === 'throw' && submode.length === 1 && submode[0] === mode;
  return areDefaults ? undefined : { mode, submode, readonly };
}

export function readOrder(options: unknown, fallback: Order = 'row-major'): Order {
  return readChoice(options, 'order', ORDERS, fallback);
}

/** Returns the ndarray for a layout, with options from `readArrayOptions`. */
export function wrapWithOptions<D extends DType, R extends number>(
  x: Layout,
  options: NDArrayOptions | undefined,
): NDArray<D, R> {
  if (!options) return wrap(x);
  return baseNdarray(x.dtype, x.data, x.shape, x.strides, x.offset, x.order, options) as NDArray<D, R>;
}
