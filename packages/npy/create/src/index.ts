import {
  checkRank,
  expect,
  expectBoolean,
  expectChoice,
  expectShape,
  isObject,
  ORDERS,
  readOptions,
} from '@ndkit/core-checks';
import { sizeOf, toDType } from '@ndkit/core-dtypes';
import { countOf, formatShape } from '@ndkit/core-layout';
import { writeHeader } from '@ndkit/core-npy-format';
import { isHostBigEndian } from '@ndkit/core-runtime';
import { replaceFile, toPath, withoutSecrets } from '@ndkit/core-sources';
import { openNpy } from '@ndkit/npy-open';
import type { DType, Order, StoredArray } from '@ndkit/types';

/** Options of `createNpy`. */
export interface CreateNpyOptions<D extends DType> {
  /** Default: `'float64'`. */
  dtype?: D;
  /** Default: `'row-major'`. */
  order?: Order;
  /** As in `openNpy`. Default: `false`. */
  exclusive?: boolean;
}

/**
 * Makes a `.npy` file of zeros, in place of any file at that path, and opens it for writing. It takes no longer for a large
 * shape, and on most file systems no room until it is written.
 *
 * @example
 * const x = await createNpy('large.npy', [1000, 1000], { dtype: 'uint8' });
 * await read(x, 999, 999); // => 0
 */
export function createNpy<const S extends ArrayLike<number>, D extends Exclude<DType, 'generic'> = 'float64'>(
  path: string | { readonly href: string },
  shape: S,
  options?: CreateNpyOptions<D>,
): Promise<StoredArray<D extends 'uint8c' | 'binary' ? 'uint8' : D, S['length']>>;
export async function createNpy(
  path: string | { readonly href: string },
  shape: unknown,
  options?: unknown,
): Promise<unknown> {
  const text = isObject(path) ? path.href : path;
  expect(typeof text === 'string', 'path', 'a path', path);
  expect(!/^https?:/i.test(text), 'path', 'a path', withoutSecrets(text));
  expectShape(shape);
  checkRank(shape.length);
  const given = readOptions(options, 'dtype', 'order', 'exclusive');
  const [dtype, order, exclusive] = [
    toDType(given.dtype ?? 'float64'),
    given.order ?? 'row-major',
    given.exclusive ?? false,
  ];
  expectBoolean(exclusive, 'exclusive');

  expect(dtype !== 'generic', 'dtype', 'one of numbers or booleans', dtype);
  expectChoice(order, 'order', ORDERS);
  const header = writeHeader({ dtype, order, shape: Array.from(shape), isBigEndian: isHostBigEndian() });
  const size = header.length + countOf(shape) * sizeOf(dtype);
  if (![size, ...Array.from(shape)].every(Number.isSafeInteger)) {
    throw new RangeError(`An array of shape ${formatShape(Array.from(shape))} is too large for a file.`);
  }
  replaceFile(toPath(text), header, size);
  return openNpy(text, { writable: true, exclusive });
}

export default createNpy;
