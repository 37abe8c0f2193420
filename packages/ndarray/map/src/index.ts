import { allocate } from '@ndkit/core-allocate';
import { expectFunction, isPlainObject, readOption } from '@ndkit/core-checks';
import { checkFits, readDType } from '@ndkit/core-dtypes';
import { markUndecided } from '@ndkit/core-gather';
import { encode } from '@ndkit/core-kernel';
import {
  checkFitsBuffer,
  expectNdarray,
  forEachPosition,
  type Layout,
  layoutOf,
  readElement,
  writeElement,
} from '@ndkit/core-layout';
import { type Store, storeOf } from '@ndkit/core-plan';
import { wrap } from '@ndkit/ndarray-base-ctor';
import type { DType, ElementOf, NDArray, NDArrayLike, ScalarOf } from '@ndkit/types';

/** Is given an element, its subscripts, and the array. */
export type Mapper<X extends NDArrayLike, Result> = (
  value: ElementOf<X['dtype']>,
  subscripts: number[],
  x: X,
) => Result;

/** The dtype that `map` chooses: booleans make a mask, unless the array is generic. */
export type MappedDType<D extends DType, Result> = D extends 'generic' ? D : [Result] extends [boolean] ? 'bool' : D;

function mapLayout(x: NDArrayLike, mapper: Mapper<NDArrayLike, unknown>, options: unknown, thisArg: unknown): Layout {
  const source = layoutOf(x);
  const { shape, order } = source;
  const infers = readOption(options, 'dtype') === undefined && source.dtype !== 'generic';
  let dtype = readDType(options, source.dtype);
  let result: Layout | undefined;
  let store: Store | undefined;
  checkFitsBuffer(source);
  forEachPosition(source, order, (position, index, subscripts) => {
    const value = mapper.call(thisArg, readElement(source.data, position), subscripts.slice(), x);
    if (!result && infers && typeof value === 'boolean') dtype = 'bool';
    result ??= allocate(dtype, shape, order);
    store ??= storeOf(result);
    // A boolean for a mask needs no check and no cast.
    if (dtype === 'bool' && typeof value === 'boolean') return void (store.numbers[index] = value ? 1 : 0);
    checkFits(value, dtype);
    if (dtype === 'generic') writeElement(result.data, index, value);
    else encode(store, index, value);
  });
  return (
    result ??
    (infers || dtype === 'generic' ? markUndecided(allocate(dtype, shape, order)) : allocate(dtype, shape, order))
  );
}

/**
 * Returns a new array of what `mapper` gives for each element. The dtype is `options.dtype`, or `bool` if the first
 * result is a boolean, or else that of `x`. Each result must fit it. stdlib's argument order,
 * `map(x[, options], mapper[, thisArg])`, works too.
 *
 * @example
 * const x = array([3, -1, 4, -1]);
 * set(x, 0, map(x, (value) => value < 0));
 * ndarray2array(x); // => [3, 0, 4, 0]
 */
export function map<X extends NDArrayLike, D extends DType>(
  x: X,
  mapper: Mapper<X, NoInfer<ScalarOf<D>>>,
  options: { dtype: D },
): NDArray<D, X['ndims']>;
export function map<X extends NDArrayLike, D extends DType>(
  x: X,
  options: { dtype: D },
  mapper: Mapper<X, NoInfer<ScalarOf<D>>>,
  thisArg?: unknown,
): NDArray<D, X['ndims']>;
export function map<X extends NDArrayLike, Result extends boolean | ScalarOf<X['dtype']>>(
  x: X,
  mapper: Mapper<X, Result>,
  thisArg?: object & { dtype?: never },
): NDArray<MappedDType<X['dtype'], Result>, X['ndims']>;
export function map(x: NDArrayLike, second: unknown, third?: unknown, fourth?: unknown): NDArray {
  expectNdarray(x, 'x');
  const isMapperFirst = typeof second === 'function';
  const mapper = isMapperFirst ? second : third;
  expectFunction(mapper, 'the callback');
  const options = isMapperFirst ? (isPlainObject(third) ? third : undefined) : second;
  return wrap(mapLayout(x, mapper as Mapper<NDArrayLike, unknown>, options, isMapperFirst ? third : fourth));
}

export default map;
