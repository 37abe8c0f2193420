import { outsideScopes } from '@ndkit/core-allocate';
import { writeStored } from '@ndkit/core-storage';
import type {
  AccessOptions,
  Assignable,
  IndexCheck,
  IndexTerm,
  NDArrayLike,
  ScalarOf,
  StoredArray,
} from '@ndkit/types';

/**
 * Does what `set` does, to a stored array, and gives that array. Options may follow the terms.
 *
 * Every check comes before the first byte is written. The value is copied at the call, and writes through one array take
 * turns. If storage fails part of the way, the error says that some of the write may have happened.
 *
 * @example
 * const x = await createNpy('grid.npy', [2, 3], { dtype: 'int16' });
 * await write(x, [7, 8], ':, -1');
 * ndarray2array(await read(x)); // => [[0, 0, 7], [0, 0, 8]]
 */
export function write<X extends StoredArray, const T extends readonly IndexTerm[]>(
  x: X & NoInfer<IndexCheck<X['ndims'], T>>,
  value: NoInfer<Assignable<X['dtype']> | NDArrayLike<X['dtype']> | ScalarOf<X['dtype']>>,
  ...terms: T
): Promise<X>;
export function write<X extends StoredArray, const T extends readonly IndexTerm[]>(
  x: X & NoInfer<IndexCheck<X['ndims'], T>>,
  value: NoInfer<Assignable<X['dtype']> | NDArrayLike<X['dtype']> | ScalarOf<X['dtype']>>,
  ...termsThenOptions: [...T, AccessOptions]
): Promise<X>;
export async function write(x: unknown, value: unknown, ...args: unknown[]): Promise<unknown> {
  await outsideScopes(() => writeStored(x, value, args));
  return x;
}

export default write;
