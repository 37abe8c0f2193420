import { expectFunction, isPlainObject, readOption } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { readDType } from '@ndkit/core-dtypes';
import { markUndecided } from '@ndkit/core-gather';
import { runCallback, writeChecked } from '@ndkit/core-kernel';
import { checkFitsBuffer, countOf, type Layout, readArray, readElement } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType, DTypeOf, ElementOf, NDArray, NDArrayLike, ScalarOf, TypedArrayLike } from '@ndkit/types';

/** Is given an element, its subscripts, and the array. */
export type Mapper<X extends NDArrayLike, Result> = (
  value: ElementOf<X['dtype']>,
  subscripts: number[],
  x: X,
) => Result;

/** As `Mapper`, for a typed array. */
export type TypedArrayMapper<X, Result> = (value: ElementOf<DTypeOf<X>>, subscripts: number[], x: X) => Result;

/** The dtype that `map` chooses: booleans make a mask, unless the array is generic. */
export type MappedDType<D extends DType, Result> = D extends 'generic' ? D : [Result] extends [boolean] ? 'bool' : D;

function mapLayout(
  x: unknown,
  source: Layout,
  mapper: (...args: unknown[]) => unknown,
  options: unknown,
  thisArg: unknown,
): Layout {
  const { shape, order } = source;
  const isOpen = readOption(options, 'dtype') === undefined;
  let dtype = readDType(options, source.dtype);
  checkFitsBuffer(source);
  if (countOf(shape) === 0) {
    return isOpen ? markUndecided(allocate(dtype, shape, order)) : allocate(dtype, shape, order);
  }

  const callback = thisArg === undefined ? mapper : mapper.bind(thisArg);
  const first = callback(
    readElement(source.data, source.offset),
    shape.map(() => 0),
    x,
  );
  if (isOpen && dtype !== 'generic' && typeof first === 'boolean') dtype = 'bool';
  const result = allocate(dtype, shape, order);
  writeChecked(result, 0, first);
  runCallback(result, source, callback, x);
  return result;
}

/**
 * Returns a new array of what `mapper` gives for each element. The dtype is `options.dtype`, or `bool` if the first
 * result is a boolean, or else that of `x`. Each result must fit it. stdlib's argument order,
 * `map(x[, options], mapper[, thisArg])`, works too. For the common masks, `less` and its kin are much faster.
 *
 * @example
 * ndarray2array(map(array([3, -1, 4]), (value) => value % 2 === 0)); // => [false, false, true]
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
export function map<X extends TypedArrayLike, D extends DType>(
  x: X,
  mapper: TypedArrayMapper<X, NoInfer<ScalarOf<D>>>,
  options: { dtype: D },
): NDArray<D, 1>;
export function map<X extends TypedArrayLike, D extends DType>(
  x: X,
  options: { dtype: D },
  mapper: TypedArrayMapper<X, NoInfer<ScalarOf<D>>>,
  thisArg?: unknown,
): NDArray<D, 1>;
export function map<X extends TypedArrayLike, Result extends boolean | ScalarOf<DTypeOf<X>>>(
  x: X,
  mapper: TypedArrayMapper<X, Result>,
  thisArg?: object & { dtype?: never },
): NDArray<MappedDType<DTypeOf<X>, Result>, 1>;
export function map(x: unknown, second: unknown, third?: unknown, fourth?: unknown): NDArray {
  const source = readArray(x, 'x');
  const isMapperFirst = typeof second === 'function';
  const mapper = isMapperFirst ? second : third;
  expectFunction(mapper, 'the callback');
  const options = isMapperFirst ? (isPlainObject(third) ? third : undefined) : second;
  return wrap(mapLayout(x, source, mapper as () => unknown, options, isMapperFirst ? third : fourth));
}

export default map;
