import { cacheWrappers, createWrapper } from '@ndkit/core-brackets';
import { applyMode, isCollection, show } from '@ndkit/core-checks';
import { copyLayout } from '@ndkit/core-create';
import { castScalar, checkFits, dtypeOfBuffer } from '@ndkit/core-dtypes';
import type { IndexArray } from '@ndkit/core-gather';
import { readIndexed, readTerms, writeIndexed } from '@ndkit/core-indexing';
import {
  contiguousLayout,
  flatLayout,
  isAccessorArray,
  isNdarray,
  type Layout,
  readElement,
  unwrap,
  writeElement,
} from '@ndkit/core-layout';
import { type Term, toAscii } from '@ndkit/core-terms';
import type { Collection, FancyArray, IndexCache } from '@ndkit/types';

const isIntegerKey = (key: string): boolean => /^[-−–]?\d+$/.test(key);

/** As in stdlib, slices of a Buffer are plain arrays. Writes to one are still checked as bytes. */
function layoutFor(array: Collection, isWrite: boolean): Layout {
  const dtype = dtypeOfBuffer(array);
  return contiguousLayout(dtype === 'binary' && !isWrite ? 'generic' : dtype, array, [array.length]);
}

function readKey(array: Collection, key: string, cache: IndexCache): readonly Term[] {
  const terms = readTerms([key], [array.length], cache);
  if (terms.length !== 1) {
    throw new Error(
      `An array takes one index term, but ${show(key)} has ${terms.length}. For more axes, use ndarray2fancy.`,
    );
  }
  return terms;
}

/** The position that an integer key names, or -1 if it is outside and that is allowed. */
function locate(array: Collection, key: string, strict: boolean): number {
  const index = Number(toAscii(key));
  return strict || (index >= -array.length && index < array.length) ? applyMode(index, array.length, 'normalize') : -1;
}

function writeAt(array: Collection, key: string, value: unknown, strict: boolean): boolean {
  const dtype = dtypeOfBuffer(array);
  checkFits(value, dtype);
  const position = locate(array, key, strict);
  const element = castScalar(value, dtype);
  // Outside the array, the write does whatever it does without the proxy.
  if (position < 0 && !isAccessorArray(array)) return Reflect.set(array, key, element);
  writeElement(array, position < 0 ? Number(toAscii(key)) : position, element);
  return true;
}

/** As in stdlib, a `uint8` mask also masks a value that is as long as the array. */
function maskValue(array: Collection, value: unknown, terms: readonly Term[]): unknown {
  const isMasked =
    (terms[0] as IndexArray | null)?.isInverted &&
    isCollection(value) &&
    !isNdarray(value) &&
    value.length === array.length;
  return isMasked ? readIndexed(flatLayout(unwrap(value)), terms, 'clamp', ({ data }) => data) : value;
}

const wrapperFor = cacheWrappers((strict, cache) =>
  createWrapper<Collection>({
    isIndex: (key) => /^[-−–]?\d+$|:|^Slice\(|^(ArrayIndex|ndindex)</.test(key),
    isSameKind: isCollection,
    read(array, key, wrap) {
      if (isIntegerKey(key)) {
        const position = locate(array, key, strict);
        return position < 0 ? Reflect.get(array, key) : readElement(array, position);
      }
      const finish = (result: Layout, isCopy: boolean): Collection =>
        wrap((isCopy ? result : copyLayout(result, result.dtype, 'row-major')).data);
      return readIndexed(layoutFor(array, false), readKey(array, key, cache), strict ? 'strict' : 'clamp', finish);
    },
    write(array, key, value) {
      if (isIntegerKey(key)) return writeAt(array, key, value, strict);
      const terms = readKey(array, key, cache);
      writeIndexed(layoutFor(array, true), maskValue(array, value, terms), terms, strict ? 'strict' : 'clamp');
      return true;
    },
  }),
);

/**
 * Returns a fancy array over the same data as `x`. `cache` resolves index objects, and defaults to ndkit's own.
 *
 * @example
 * [...array2fancy([1, 2, 3], false)['::-1']]; // => [3, 2, 1]
 */
export function array2fancy<A extends Collection>(x: A, strict: boolean, cache?: IndexCache): FancyArray<A> {
  return wrapperFor(strict, cache)(x) as FancyArray<A>;
}

export default array2fancy;
