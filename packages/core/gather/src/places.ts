// Lists where each of a few elements is. For so few, that is done sooner than a plan is made.
import { allocateTyped } from '@ndkit/core-allocate';
import { allocateBufferView } from '@ndkit/core-buffers';
import { truthOfByte } from '@ndkit/core-kernel';
import type { Axes } from '@ndkit/core-layout';

/** Up to this many elements, the set-up of a planned gather costs more than listing them. */
export const MOST_LISTED = 256;

let lists: [Int32Array, Int32Array] | undefined;

/** Two lists that all calls share, so no user's code may run while they are in use. Each has room to write one entry ahead. */
export const sharedLists = (): [Int32Array, Int32Array] =>
  (lists ??= [allocateTyped(Int32Array, MOST_LISTED + 1), allocateTyped(Int32Array, MOST_LISTED + 1)]);

/** Repeats the first `count` places along some axes, from `start` up to `end`, and returns how many that makes. */
export function spread(
  places: Int32Array,
  count: number,
  { shape, strides }: Axes,
  start: number,
  end: number,
): number {
  for (let axis = end - 1; axis >= start; count *= shape[axis--]) {
    const stride = strides[axis];
    for (let i = count, last = count * shape[axis]; i < last; i++) places[i] = places[i - count] + stride;
  }
  return count;
}

function listPlaces(places: Int32Array, axes: Axes): number {
  places[0] = axes.offset;
  return spread(places, 1, axes, 0, axes.shape.length);
}

/** The places along `axes` that a short mask of their shape picks. The mask is read where it is, among `bytes`. */
export function listPickedPlaces(axes: Axes, mask: Axes, bytes: Uint8Array): Int32Array {
  const [places, maskPlaces] = sharedLists();
  const size = listPlaces(places, axes);
  listPlaces(maskPlaces, mask);
  let count = 0;
  for (let i = 0; i < size; i++) {
    places[count] = places[i];
    count += truthOfByte(bytes[maskPlaces[i]]);
  }
  const picked = allocateBufferView('int32', count).numbers as Int32Array;
  for (let i = 0; i < count; i++) picked[i] = places[i];
  return picked;
}
