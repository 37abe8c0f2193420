import { outsideScopes } from '@ndkit/core-allocate';
import { readAxis } from '@ndkit/core-axes';
import { expect, isInteger, readOptions } from '@ndkit/core-checks';
import { Stored } from '@ndkit/core-storage';
import { createController, nextTurn, readSignal } from '@ndkit/core-tasks';
import type { DType, NDArray, Signal, StoredArray } from '@ndkit/types';
import { createStretchReader } from './readers.js';

/** Options of `batches`. */
export interface BatchesOptions {
  /** Default: 0. */
  axis?: number;
  /** Stops the reading, and makes the loop throw. */
  signal?: Signal;
}

async function* stream(x: Stored, size: number, axis: number, signal: Signal | undefined): AsyncGenerator<NDArray> {
  const length = x.shape[axis];
  const controller = createController();
  const readStretch = createStretchReader(x, axis, controller);
  const readFrom = (start: number): Promise<NDArray> | undefined => {
    if (start >= length) return undefined;
    const batch = outsideScopes(() => readStretch(start, Math.min(start + size, length)));
    // A fault that is met ahead is thrown when the loop comes to it.
    batch.catch(() => {});
    return batch;
  };
  const passOn = (): void => controller.abort(signal?.reason);
  signal?.throwIfAborted();
  signal?.addEventListener('abort', passOn);
  let ahead = readFrom(0);
  try {
    for (let start = size; ahead; start += size) {
      const asked = ahead;
      // Set up while the batch that is asked for is still on its way, the next read leaves the storage no time idle.
      ahead = readFrom(start);
      const batch = await asked;
      // The requests go out only after several promises have settled, and a loop's body that never waits would hold them up.
      if (ahead) await nextTurn();
      signal?.throwIfAborted();
      yield batch;
    }
  } finally {
    signal?.removeEventListener('abort', passOn);
    controller.abort();
    await ahead?.catch(() => {});
  }
}

/**
 * Goes through a stored array in batches of `size` along an axis, of which the last may be shorter. Each is a new array, which
 * you may `release`. The next is read while you work on one, and leaving the loop stops that. No chunk is fetched twice, and
 * no byte is inflated twice.
 *
 * @example
 * const x = await openNpy(encodeNpy(array([3, 1, 4, 1, 5])));
 * const totals = [];
 * for await (const batch of batches(x, 2)) totals.push(sum(batch));
 * totals; // => [4, 5, 5]
 */
export function batches<D extends DType, R extends number>(
  x: StoredArray<D, R>,
  size: number,
  options?: BatchesOptions,
): AsyncIterableIterator<NDArray<D, R>>;
export function batches(x: unknown, size: number, options?: BatchesOptions): AsyncIterableIterator<NDArray> {
  const { shape } = Stored.storageOf(x);
  const { axis = 0, signal } = readOptions(options, 'axis', 'signal');
  expect(isInteger(size) && size > 0, 'size', 'a positive integer', size);
  return stream(x as Stored, size, readAxis(axis, shape.length), readSignal(signal));
}

export default batches;
