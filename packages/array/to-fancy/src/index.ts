import { array2fancy as base } from '@ndkit/array-base-to-fancy';
import { ArrayIndex } from '@ndkit/array-index';
import { readFancyOptions } from '@ndkit/core-brackets';
import { expect, isCollection } from '@ndkit/core-checks';
import { isNdarray } from '@ndkit/core-layout';
import type { Collection, FancyArray, FancyOptions } from '@ndkit/types';

function convert<A extends Collection>(x: A, options?: FancyOptions, defaults?: FancyOptions): FancyArray<A> {
  expect(isCollection(x) && !isNdarray(x), 'x', 'a plain, typed or accessor array', x);
  return base(x, ...readFancyOptions(options, defaults));
}

/**
 * Returns a fancy array over the same data as `x`: its brackets take negative integers, `Slice`s, slice strings and
 * index objects, for reading and writing. Slices are copies, and are fancy too, as are the arrays that methods return.
 *
 * A written value is broadcast, and must fit or cast safely. With `{ strict: true }`, an integer or a slice out of
 * bounds is a RangeError. `array2fancy.factory(options)` returns this function with other defaults, and
 * `array2fancy.idx` is `ArrayIndex`.
 *
 * @example
 * const y = array2fancy([1, 2, 3, 4]);
 * y['1::2'] = y[':2'];
 * [...y['::-1']]; // => [2, 3, 1, 1]
 * [...y[array2fancy.idx([0, -2]).toString()]]; // => [1, 3]
 */
export function array2fancy<A extends Collection>(x: A, options?: FancyOptions): FancyArray<A> {
  return convert(x, options);
}

array2fancy.factory = (
  defaults?: FancyOptions,
): (<A extends Collection>(x: A, options?: FancyOptions) => FancyArray<A>) => {
  const [strict, cache] = readFancyOptions(defaults);
  return (x, options) => convert(x, options, { strict, cache });
};

array2fancy.idx = ArrayIndex;

export default array2fancy;
