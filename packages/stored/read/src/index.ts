import { outsideScopes } from '@ndkit/core-allocate';
import { readStored } from '@ndkit/core-storage';
import type { AccessOptions, DType, IndexCheck, Indexed, IndexTerm, StoredArray, StoredElement } from '@ndkit/types';

/**
 * Gives what `get` would give for a stored array, as a new array or an element. It reads only the chunks or ranges that
 * hold what is selected. Options may follow the terms. A fault in storage rejects, and never reads as zeros.
 *
 * @example
 * const x = await openNpy(encodeNpy(array([[1, 2], [3, 4], [5, 6]])));
 * ndarray2array(await read(x, [2, 0], '::-1')); // => [[6, 5], [2, 1]]
 * await read(x, '-1, 0', { concurrency: 2 }); // => 5
 */
export function read<D extends DType, R extends number, const T extends readonly IndexTerm[], Item = unknown>(
  x: StoredArray<D, R, Item> & NoInfer<IndexCheck<R, T>>,
  ...terms: T
): Promise<Indexed<NoInfer<D>, NoInfer<R>, NoInfer<T>, StoredElement<NoInfer<D>, Item>>>;
export function read<D extends DType, R extends number, const T extends readonly IndexTerm[], Item = unknown>(
  x: StoredArray<D, R, Item> & NoInfer<IndexCheck<R, T>>,
  ...termsThenOptions: [...T, AccessOptions]
): Promise<Indexed<NoInfer<D>, NoInfer<R>, NoInfer<T>, StoredElement<NoInfer<D>, Item>>>;
export function read(x: unknown, ...args: unknown[]): Promise<unknown> {
  return outsideScopes(() => readStored(x, args));
}

export default read;
