import {
  checkRank,
  expect,
  expectShape,
  expectSize,
  isCollection,
  isPlainObject,
  ORDERS,
  readChoice,
  readFlag,
  readOption,
} from '@ndkit/core-checks';
import { allocate, copyLayout, packNested, reshapeLayout, stackedDType } from '@ndkit/core-create';
import { canCast, type Casting, CASTINGS, fits, kindOf, misfitMessage, readDType } from '@ndkit/core-dtypes';
import {
  copyAxes,
  countOf,
  firstInside,
  flatLayout,
  formatShape,
  isNdarray,
  Layout,
  layoutOf,
  listElements,
  unwrap,
  viewOf,
} from '@ndkit/core-layout';
import { readArrayOptions, wrapWithOptions } from '@ndkit/ndarray-internal-options';
import type {
  Collection,
  DepthOf,
  DType,
  DTypeOf,
  NDArray,
  NDArrayLike,
  NDArrayOptions,
  Order,
  RankSum,
} from '@ndkit/types';

/** Options of `array`. */
export interface ArrayOptions<
  D extends DType = DType,
  S extends ArrayLike<number> = ArrayLike<number>,
> extends NDArrayOptions {
  /** The data, if it is not the first argument. */
  buffer?: Collection | NDArrayLike;
  /** Default: the data's own, or `'float64'` for plain arrays. */
  dtype?: D;
  /** Default: the data's own. */
  shape?: S;
  /** The order that flat data is in. `'any'` and `'same'` take it from an ndarray. Default: `'row-major'`. */
  order?: Order | 'any' | 'same';
  /** Whether nested arrays are axes rather than elements. Default: `true`. */
  flatten?: boolean;
  /** Whether to copy even if no cast needs it. Default: `false`. */
  copy?: boolean;
  /** The least rank. Axes of size 1 are put in front to reach it. Default: 0. */
  ndmin?: number;
  /** Which casts are allowed. Plain arrays are checked by value instead, unless this is `'unsafe'`. Default: `'safe'`. */
  casting?: Casting;
}

/** The rank that data implies. */
export type RankOf<B> =
  B extends NDArrayLike<DType, infer R>
    ? R
    : B extends readonly NDArrayLike<DType, infer R>[]
      ? [B[number]] extends [never]
        ? 1
        : RankSum<R, 1>
      : B extends readonly unknown[]
        ? DepthOf<B>
        : 1;

/** The dtype that data implies. */
export type ImpliedDType<B> = B extends readonly NDArrayLike<infer D, infer R>[]
  ? [B[number]] extends [never]
    ? 'float64'
    : R extends 1
      ? D extends `complex${string}`
        ? D
        : 'float64'
      : D
  : DTypeOf<B, 'float64'>;

const WAY_OUT = "To allow it, set casting to 'unsafe'.";

function checkValue(value: unknown, dtype: DType): void {
  // stdlib reads booleans as 0 and 1 when it makes its default dtype.
  if (fits(value, dtype) || (typeof value === 'boolean' && dtype === 'float64')) return;
  throw new Error(`${misfitMessage(value, dtype)} ${WAY_OUT}`);
}

/** Real vectors are rows like any other, so only the other ndarrays keep their dtype. */
function dtypeOfNested(nested: Collection): DType {
  const first = firstInside(nested);
  return isNdarray(first) && (first.ndims !== 1 || kindOf(first.dtype) === 'complex')
    ? stackedDType(nested)
    : 'float64';
}

function readSource(data: unknown, options: unknown, shape: number[] | undefined, casting: Casting): Layout {
  if (isNdarray(data)) return layoutOf(data);
  expect(isCollection(data), 'the data', 'an array or an ndarray', data);
  if (!readFlag(options, 'flatten', true) || !Array.isArray(data)) return flatLayout(data);
  const dtype = readDType(options, dtypeOfNested(data));
  // A shape that already counts the outer items keeps them as elements.
  const isFlat = dtype === 'generic' && (!data.some(isCollection) || (shape && countOf(shape) === data.length));
  return isFlat ? flatLayout(data) : packNested(unwrap(data), dtype, casting === 'unsafe' ? () => {} : checkValue);
}

function readShape(options: unknown): number[] | undefined {
  const shape = readOption(options, 'shape');
  if (shape === undefined) return undefined;
  expectShape(shape);
  return copyAxes(shape);
}

function chooseOrder(options: unknown, data: unknown): Order {
  const order = readChoice(options, 'order', [...ORDERS, 'any', 'same'] as const, 'row-major');
  if (order !== 'any' && order !== 'same') return order;
  if (!isNdarray(data)) return 'row-major';
  const { ROW_MAJOR_CONTIGUOUS, COLUMN_MAJOR_CONTIGUOUS } = (data as NDArray).flags;
  return order === 'any' && ROW_MAJOR_CONTIGUOUS && COLUMN_MAJOR_CONTIGUOUS ? 'row-major' : data.order;
}

/** These are plain Errors, as stdlib's are. */
function checkSource(source: Layout, dtype: DType, casting: Casting): void {
  if (canCast(source.dtype, dtype, casting)) return;
  if (source.dtype !== 'generic') {
    throw new Error(`Cannot cast ${source.dtype} to ${dtype} with casting '${casting}'. ${WAY_OUT}`);
  }
  for (const value of listElements(source, 'row-major')) checkValue(value, dtype);
}

function build(data: unknown, options: unknown): Layout {
  const shape = readShape(options);
  const order = chooseOrder(options, data);
  const casting = readChoice(options, 'casting', CASTINGS, 'safe');
  const mustCopy = readFlag(options, 'copy', false);
  if (data === undefined) {
    if (!shape) throw new Error('Expected data, a shape, or both.');
    return allocate(readDType(options, 'float64'), shape, order);
  }
  let x = readSource(data, options, shape, casting);
  const dtype = readDType(options, x.dtype === 'generic' && !isNdarray(data) && x.data === data ? 'float64' : x.dtype);
  if (shape && countOf(shape) !== countOf(x.shape)) {
    throw new RangeError(
      `The shape ${formatShape(shape)} has ${countOf(shape)} elements, but the data has ${countOf(x.shape)}.`,
    );
  }
  checkSource(x, dtype, casting);
  const isNested = x.shape.length > 1 && !isNdarray(data);
  if (mustCopy || dtype !== x.dtype || (isNested && order !== x.order)) x = copyLayout(x, dtype, order);
  if (shape) x = reshapeLayout(x, shape, order);
  return new Layout(dtype, x.data, x.shape, x.strides, x.offset, order, false);
}

function withLeastRank(x: Layout, rank: number): Layout {
  checkRank(rank);
  const added = new Array<number>(Math.max(rank - x.shape.length, 0));
  const outerStride = x.order === 'row-major' && x.shape.length > 0 ? Math.abs(x.shape[0] * x.strides[0]) : 1;
  return viewOf(x, [...added.fill(1), ...x.shape], [...added.fill(outerStride), ...x.strides], x.offset);
}

/**
 * Makes an ndarray from nested arrays, a typed or accessor array, or another ndarray. Buffers that need no cast are
 * shared, not copied. Plain arrays become `float64` unless a `dtype` is given. Ndarrays inside them are stacked, and
 * keep their dtype unless they are real vectors, which are rows like any other.
 *
 * @example
 * array([[1, 2], [3, 4]]).get(1, 0); // => 3
 * array([1, 2], { dtype: 'int64' }).get(1); // => 2n
 * array(new Uint8Array(12), { shape: [2, 2, 3] }).dtype; // => 'uint8'
 */
export function array<
  B extends Collection | NDArrayLike,
  const S extends ArrayLike<number>,
  D extends DType = ImpliedDType<B>,
>(data: B, options: ArrayOptions<D, S> & { shape: S; ndmin?: undefined }): NDArray<NoInfer<D>, S['length']>;
export function array<B extends Collection | NDArrayLike, D extends DType = ImpliedDType<B>>(
  data: B,
  options?: ArrayOptions<D, never> & { ndmin?: undefined; flatten?: true },
): NDArray<NoInfer<D>, RankOf<B>>;
export function array<B extends Collection | NDArrayLike, D extends DType = ImpliedDType<B>>(
  data: B,
  options: ArrayOptions<D>,
): NDArray<NoInfer<D>>;
export function array<D extends DType = DType>(options: ArrayOptions<D>): NDArray<NoInfer<D>>;
export function array(first: unknown, second?: unknown): NDArray {
  const hasData = second !== undefined || isCollection(first) || isNdarray(first);
  expect(hasData || isPlainObject(first), 'the first argument', 'an array, an ndarray or options', first);
  const options = hasData ? second : first;
  const settings = readArrayOptions(options);
  const ndmin = readOption(options, 'ndmin', 0);
  expectSize(ndmin, 'ndmin');
  return wrapWithOptions(
    withLeastRank(build(hasData ? first : readOption(options, 'buffer'), options), ndmin),
    settings,
  );
}

export default array;
