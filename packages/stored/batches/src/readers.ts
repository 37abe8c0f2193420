// Reads one stretch of an axis after another, so that nothing is fetched or inflated twice.
import { copyLayout } from '@ndkit/core-create';
import { type Layout, layoutOf, rangeOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { type Chunked, type Chunks, keepable, readStored, type Stored, withLayer } from '@ndkit/core-storage';
import type { Controller } from '@ndkit/core-tasks';
import type { NDArray } from '@ndkit/types';
import { createDirectReader, isOutermost } from './direct.js';

/** Each piece wakes another thread, so a batch takes few. This is as large as a piece over HTTP. */
const PIECE_BYTES = 2 ** 23;

/** It may be called again before its last promise has settled. */
export type StretchReader = (start: number, stop: number) => Promise<NDArray>;

/** Keeps each chunk that reaches past the stretch that is being read, until its last part has been. */
function carryingOver(
  { openChunks, shape }: Chunked,
  axis: number,
  stopOf: () => number,
  controller: Controller,
): Chunked['openChunks'] {
  const kept = new Map<string, Layout>();
  // Opened once, so that the index of a shard is fetched once too.
  let opened: Chunks | undefined;
  return async (reading) => {
    reading.addEventListener('abort', () => controller.abort(reading.reason));
    const { chunkShape, load } = (opened ??= await openChunks(controller.signal, false));
    return {
      chunkShape,
      async load(coordinates, signal) {
        const key = coordinates.join();
        const known = kept.get(key);
        const chunk = known ?? (await load(coordinates, signal));
        if (Math.min((coordinates[axis] + 1) * chunkShape[axis], shape[axis]) <= stopOf()) kept.delete(key);
        else if (!known) kept.set(key, keepable(chunk));
        return chunk;
      },
    };
  };
}

export function createStretchReader(x: Stored, axis: number, controller: Controller): StretchReader {
  const options = { signal: controller.signal };
  let [end, isReadWhole, takesTurns] = [0, false, true];
  const streamed = withLayer(x, {
    overChunks: (chunked) => carryingOver(chunked, axis, () => end, controller),
    overBytes(flat) {
      // Along an inner axis, every stretch needs all of a deflated member.
      isReadWhole = flat.source.isSequential === true && !isOutermost(flat, axis);
      takesTurns = flat.source.isSequential === true || flat.source.resumable !== undefined;
      const source = flat.source.resumable?.() ?? flat.source;
      return {
        ...source,
        mostBytes: source.isSequential ? source.mostBytes : PIECE_BYTES,
        begin: (signal, purpose) => source.begin(signal, purpose, true),
      };
    },
  });
  let whole: Layout | undefined;
  const read: StretchReader = async (start, stop) => {
    end = stop;
    if (!isReadWhole) return (await readStored(streamed, [`${':,'.repeat(axis)}${start}:${stop}`, options])) as NDArray;
    whole ??= layoutOf((await readStored(streamed, ['...', options])) as NDArray);
    return wrap(copyLayout(rangeOf(whole, axis, start, stop - start), whole.dtype, 'row-major'));
  };
  if (!takesTurns) {
    const readDirectly = createDirectReader(streamed, axis, controller.signal);
    return (start, stop) => readDirectly?.(start, stop) ?? read(start, stop);
  }
  // Each stretch goes on from the chunks, or the place in a stream, that the last one left.
  let last: Promise<NDArray> | undefined;
  return (start, stop) => (last = last?.then(() => read(start, stop)) ?? read(start, stop));
}
