import { checkRank } from '@ndkit/core-checks';
import { commonShape, countOf, formatShape, type Layout, spliced } from '@ndkit/core-layout';
import type { Findings } from '@ndkit/core-selection';
import { checkEntries, type List, toList } from './lists.js';

/** A selection with index arrays, resolved as far as it can be before any element moves. */
export interface Gathering {
  readonly x: Layout;
  /** The axes that no index array takes, and where among them the picked ones go. */
  readonly view: Layout;
  readonly pickedAt: number;
  readonly lists: readonly List[];
  /** The shape that the index arrays broadcast to. */
  readonly pickedShape: readonly number[];
  /** The shape of what is selected. */
  readonly shape: readonly number[];
}

function broadcastLists(lists: readonly List[]): readonly number[] {
  const shapes = lists.map(({ shape }) => shape);
  const shape = commonShape(shapes);
  if (shape) return shape;
  throw new Error(`Index arrays of shapes ${shapes.map(formatShape).join(' and ')} do not broadcast together.`);
}

/** Broadcasts a selection's index arrays. For a write, it also checks every entry. */
export function prepare(x: Layout, view: Layout, { pickedAt, picked = [] }: Findings, isWrite: boolean): Gathering {
  const lists = picked.map((item) => toList(x, item, picked.length === 1, isWrite));
  const pickedShape = lists.length === 1 ? lists[0].shape : broadcastLists(lists);
  const shape = spliced(view.shape, pickedAt, 0, pickedShape);
  checkRank(shape.length);

  // A read leaves the check to the kernel, which saves a pass.
  if (countOf(pickedShape) > 0 && (isWrite || countOf(shape) * countOf(x.shape) === 0)) lists.forEach(checkEntries);
  return { x, view, pickedAt, lists, pickedShape, shape };
}
