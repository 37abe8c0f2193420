import { cacheWrappers, createWrapper } from '@ndkit/core-brackets';
import { readIndexed, readTerms, writeIndexed } from '@ndkit/core-indexing';
import { checkWritable, isNdarray, type Layout, layoutOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType, FancyNDArray, IndexCache, NDArrayLike } from '@ndkit/types';

/** Whatever could be a property's name is one, so that `await` and loggers can probe for theirs. */
const INDEX_KEY =
  /^(?![A-Za-z_$@])|[:,]|^(MultiSlice\(|(ArrayIndex|ndindex)<|(None|Ellipsis|((np|numpy)\.)?newaxis|null|undefined|[Tt]rue|[Ff]alse|end)\b)/;

const LOWEST_NAME_CODE = '@'.charCodeAt(0);

function* iterateRows(this: NDArrayLike): Iterator<unknown> {
  if (this.ndims === 0) throw new TypeError('An array of rank 0 cannot be iterated over.');
  for (let row = 0; row < this.shape[0]; row++) yield (this as FancyNDArray)[row];
}

const wrapperFor = cacheWrappers((strict, cache) => {
  const finish = (result: Layout): NDArrayLike => makeFancy(wrap(result));
  const makeFancy: (x: NDArrayLike) => NDArrayLike = createWrapper<NDArrayLike>({
    // The commonest keys are settled without the regular expression.
    isIndex: (key) =>
      key !== '_layout' && (key.charCodeAt(0) < LOWEST_NAME_CODE && key[0] !== '$' ? true : INDEX_KEY.test(key)),
    isSameKind: isNdarray,
    iterate: iterateRows,
    read(x, key) {
      const layout = layoutOf(x);
      return readIndexed(layout, readTerms([key], layout.shape, cache), strict ? 'strict' : 'report', finish);
    },
    write(x, key, value) {
      const layout = checkWritable(layoutOf(x));
      writeIndexed(layout, value, readTerms([key], layout.shape, cache), strict ? 'strict' : 'clamp');
      return true;
    },
  });
  return makeFancy;
});

/**
 * Returns a fancy ndarray over the same data as `x`. `cache` resolves index objects, and defaults to ndkit's own.
 *
 * @example
 * ndarray2fancy(array([[1, 2], [3, 4]]), false)['1, 0']; // => 3
 */
export function ndarray2fancy<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  strict: boolean,
  cache?: IndexCache,
): FancyNDArray<D, R> {
  return wrapperFor(strict, cache)(x) as FancyNDArray<D, R>;
}

export default ndarray2fancy;
