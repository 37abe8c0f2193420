import { readFancyOptions } from '@ndkit/core-brackets';
import { expect, isCollection } from '@ndkit/core-checks';
import { layoutOfAny } from '@ndkit/core-indexing';
import { isNdarray, readArray } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { ndarray2fancy as base } from '@ndkit/ndarray-base-to-fancy';
import { ndindex, type NDIndexOptions } from '@ndkit/ndarray-index';
import type {
  ArrayArgument,
  DType,
  ArgumentDType,
  ArgumentRank,
  FancyNDArray,
  FancyOptions,
  IndexArrayLike,
  TypedArrayName,
} from '@ndkit/types';

function convert<Fancy>(x: unknown, options?: FancyOptions, defaults?: FancyOptions): Fancy {
  return base(isNdarray(x) ? x : wrap(readArray(x, 'x')), ...readFancyOptions(options, defaults)) as Fancy;
}

/**
 * Returns a fancy ndarray over the same data as `x`: `y[key]` is `get(x, key)`, and `y[key] = value` is `set`.
 * Results are fancy too. An integer out of bounds reads `undefined`; with `{ strict: true }` it is a RangeError, and so
 * is a slice out of bounds.
 *
 * `ndarray2fancy.idx(array)` makes an `ndindex` of an ndarray, a typed array or nested arrays.
 * `ndarray2fancy.factory(options)` returns this function with other defaults.
 *
 * @example
 * const y = ndarray2fancy(array([[1, 2, 3], [4, 5, 6]]));
 * y[':, 0'] = y[':, 2'];
 * y['1, -1']; // => 6
 * ndarray2array(y[`${ndarray2fancy.idx([1, 0])}, :2`]); // => [[6, 5], [3, 2]]
 */
export function ndarray2fancy<D extends DType = DType, R extends number = number, Name extends TypedArrayName = never>(
  x: ArrayArgument<D, R, Name>,
  options?: FancyOptions,
): FancyNDArray<ArgumentDType<D, Name>, ArgumentRank<R, Name>> {
  return convert(x, options);
}

ndarray2fancy.factory = (
  defaults?: FancyOptions,
): (<D extends DType = DType, R extends number = number, Name extends TypedArrayName = never>(
  x: ArrayArgument<D, R, Name>,
  options?: FancyOptions,
) => FancyNDArray<ArgumentDType<D, Name>, ArgumentRank<R, Name>>) => {
  const [strict, cache] = readFancyOptions(defaults);
  return (x, options) => convert(x, options, { strict, cache });
};

ndarray2fancy.idx = (x: IndexArrayLike, options?: NDIndexOptions): ndindex => {
  expect(isNdarray(x) || isCollection(x), 'x', 'an array of integers or booleans', x);
  return ndindex(isNdarray(x) ? x : wrap(layoutOfAny(x)), options);
};

export default ndarray2fancy;
