// Reads a selection of any size, one bounded block after another.
import { countOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { readSelection, type Stored, withLayer } from '@ndkit/core-storage';
import { nextTurn } from '@ndkit/core-tasks';
import { release } from '@ndkit/memory-release';
import { cached } from '@ndkit/stored-cached';
import type { AccessOptions, NDArray, StoredArray } from '@ndkit/types';
import { type Box, type Selected, unravel } from './selected.js';

const BOX_ELEMENTS = 2 ** 21;

export interface BoxOptions extends Pick<AccessOptions, 'onProgress'> {
  /** Whether the blocks must follow one another in row-major order. If not, they follow the chunks, which reads less. */
  readonly isInOrder?: boolean;
  readonly mostElements?: number;
}

/** The largest block of about `most` elements that is made of whole `units`. It grows along inner axes first. */
function boxShapeOf(shape: readonly number[], units: readonly number[], most: number): number[] {
  const box = units.map((unit, axis) => Math.min(unit, shape[axis]));
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    box[axis] = Math.min(box[axis] * Math.max(Math.floor(most / countOf(box)), 1), shape[axis]);
    if (box[axis] < shape[axis]) break;
  }
  return box;
}

/** Reads all of a selection at once. One element is an array of no axes. */
export async function readWhole(x: StoredArray, selected: Selected, options: AccessOptions): Promise<NDArray> {
  return wrap(await readSelection(x as Stored, selected.whole, options)) as NDArray;
}

/** Calls `visit` with each block of a selection. Its memory is used again once `visit` has settled. */
export async function forEachBox(
  x: StoredArray,
  selected: Selected,
  { isInOrder = false, mostElements = BOX_ELEMENTS, onProgress }: BoxOptions,
  visit: (values: NDArray, box: Box) => unknown,
): Promise<void> {
  const { shape } = selected;
  const total = countOf(shape);
  if (total === 0) return;
  const { chunkShape } = x;
  const units = shape.map((_, resultAxis) => {
    const stepping = selected.steppingOf(resultAxis);
    return stepping && chunkShape && !isInOrder ? Math.ceil(chunkShape[stepping.axis] / Math.abs(stepping.step)) : 1;
  });
  const boxShape = boxShapeOf(shape, units, mostElements);
  const counts = shape.map((size, axis) => Math.ceil(size / boxShape[axis]));
  // Blocks may share a chunk, and those of a deflated member go on from one another.
  const streamed = chunkShape
    ? (cached(x) as unknown as Stored)
    : withLayer(x, {
        overChunks: ({ openChunks }) => openChunks,
        overBytes: ({ source }) => source.resumable?.() ?? source,
      });
  for (let nth = 0, done = 0; done < total; nth++) {
    const starts = unravel(nth, counts).map((at, axis) => at * boxShape[axis]);
    const box = { starts, shape: starts.map((start, axis) => Math.min(boxShape[axis], shape[axis] - start)) };
    const options: AccessOptions = { onProgress: (progress) => onProgress?.({ done: done + progress.done, total }) };
    const values = wrap(await readSelection(streamed, selected.within(box), options)) as NDArray;
    await visit(values, box);
    release(values);
    done += countOf(box.shape);
    // A read that never waits would otherwise keep an interrupt, and a closed pipe, from being noticed.
    if (done < total) await nextTurn();
  }
}
