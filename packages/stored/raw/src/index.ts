import {
  checkRank,
  expect,
  expectBoolean,
  expectChoice,
  expectSize,
  isInteger,
  isListOf,
  ORDERS,
} from '@ndkit/core-checks';
import { sizeOf, toDType } from '@ndkit/core-dtypes';
import { countOf, formatShape } from '@ndkit/core-layout';
import { openSource } from '@ndkit/core-sources';
import { codecOf, openInPlace, storedInRanges } from '@ndkit/core-storage';
import type { DType, Order, Source, SourceOptions, StoredArray } from '@ndkit/types';

/** Options of `openRaw`. */
export interface OpenRawOptions<
  D extends DType = DType,
  S extends ArrayLike<number> = ArrayLike<number>,
> extends SourceOptions {
  /** Default: `'uint8'`, as in NumPy. */
  dtype?: D;
  /** One size may be -1, for all that the file holds. With none, the file may be longer than the array. Default: `[-1]`. */
  shape?: S;
  /** The bytes before the first element. Default: 0. */
  offset?: number;
  /** Default: `'row-major'`. */
  order?: Order;
  /** Default: `true`. */
  littleEndian?: boolean;
  /** Whether `write` may change the file. Default: `false`. */
  writable?: boolean;
  /** As in `openNpy`. Default: `false`. */
  exclusive?: boolean;
}

const OPTIONS = ['dtype', 'shape', 'offset', 'order', 'littleEndian', 'writable', 'exclusive'];

function readShape(given: unknown): number[] {
  const sizes = isListOf(given, isInteger) ? Array.from(given as ArrayLike<number>) : undefined;
  const isValid = sizes?.every((size, axis) => size >= 0 || (size === -1 && axis === sizes.indexOf(-1)));
  expect(sizes !== undefined && isValid === true, 'shape', 'a list of sizes, of which one may be -1', given);
  checkRank(sizes.length);
  return sizes;
}

/** The shape, with any -1 filled in, of an array in the `available` bytes after the offset. */
function fitShape(sizes: number[], dtype: DType, available: number): number[] {
  const inferred = sizes.indexOf(-1);
  const needed = countOf(sizes.map(Math.abs)) * sizeOf(dtype);
  const what = `shape ${formatShape(sizes)} of ${dtype}`;
  if (inferred < 0) {
    if (needed <= available) return sizes;
    throw new RangeError(
      `The file is cut short: ${what} needs ${needed} bytes, but it has ${available} after the offset.`,
    );
  }
  if (available % needed === 0) return sizes.with(inferred, available / needed);
  throw new RangeError(
    `Cannot infer the -1 in ${what}: the file's ${available} bytes after the offset are no multiple of ${needed}.`,
  );
}

/**
 * Opens a file that has no header as a stored array, as `np.memmap` does. It reads nothing until `read` is called.
 *
 * @example
 * const file = Uint8Array.of(0xff, 1, 0, 2, 0, 3, 0, 4, 0);
 * const x = await openRaw(file, { dtype: 'uint16', shape: [-1, 2], offset: 1 });
 * ndarray2array(await read(x, '::-1')); // => [[3, 4], [1, 2]]
 */
export function openRaw<D extends Exclude<DType, 'generic'> = 'uint8', const S extends ArrayLike<number> = [-1]>(
  source: Source,
  options?: OpenRawOptions<D, S>,
): Promise<StoredArray<NoInfer<D>, NoInfer<S>['length']>>;
export function openRaw(source: Source, options?: OpenRawOptions): Promise<StoredArray> {
  return openSource(source, options, OPTIONS, async (_, bytes, { signal }) => {
    const { offset = 0, order = 'row-major', littleEndian = true } = options ?? {};
    const dtype = toDType(options?.dtype ?? 'uint8');
    const sizes = readShape(options?.shape ?? [-1]);
    expect(dtype !== 'generic', 'dtype', 'one of numbers or booleans', dtype);
    expectSize(offset, 'offset');
    expectChoice(order, 'order', ORDERS);
    expectBoolean(littleEndian, 'littleEndian');
    if (offset > bytes.size) {
      throw new RangeError(`The offset ${offset} is past the end of a file of ${bytes.size} bytes.`);
    }
    return storedInRanges({
      ...codecOf({ dtype, isBigEndian: !littleEndian }),
      ...(await openInPlace(bytes, options, signal)),
      shape: fitShape(sizes, dtype, bytes.size - offset),
      order,
      source: bytes,
      start: offset,
    });
  });
}

export default openRaw;
