// Reads stretches that are one range of a local file, with none of the set-up that an index needs.
import { allocate } from '@ndkit/core-create';
import { countOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { inSession } from '@ndkit/core-sources';
import { type Flat, Stored } from '@ndkit/core-storage';
import type { NDArray, Signal } from '@ndkit/types';

/** Whether each stretch of an axis lies in the file after the one before it. */
export function isOutermost({ shape, order }: Flat, axis: number): boolean {
  return (order === 'row-major' ? shape.slice(0, axis) : shape.slice(axis + 1)).every((size) => size === 1);
}

/** Gives nothing for a stretch that is more than one piece. */
export type DirectReader = (start: number, stop: number) => Promise<NDArray> | undefined;

export function createDirectReader(x: Stored, axis: number, signal: Signal): DirectReader | undefined {
  const flat = Stored.storageOf(x) as unknown as Flat;
  const { source, shape, dtype } = flat;
  if (!flat.isVerbatim || flat.order !== 'row-major' || !isOutermost(flat, axis)) return undefined;
  // A source that takes one range at a time may hang, and then needs a task group to give up on it.
  if (source.mostRanges === 1) return undefined;
  const stepBytes = countOf(shape.slice(axis + 1)) * flat.elementBytes;
  const read = async (start: number, stop: number): Promise<NDArray> => {
    signal.throwIfAborted();
    const batch = allocate(dtype, shape.with(axis, stop - start), 'row-major', true);
    const bytes = new Uint8Array((batch.data as Uint8Array).buffer);
    const range = [flat.start + start * stepBytes, bytes.length, 0];
    await Stored.inTurn(x, false, () => inSession(source, signal, 'read', (session) => session.read(bytes, range)));
    return wrap(batch);
  };
  return (start, stop) =>
    stepBytes > 0 && (stop - start) * stepBytes <= source.mostBytes ? read(start, stop) : undefined;
}
