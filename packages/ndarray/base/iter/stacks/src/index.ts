import { resolveAxis, show } from '@ndkit/core-checks';
import { advance, checkWritable, countOf, type Layout, layoutOf, viewOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { resolve } from '@ndkit/core-selection';
import type { DType, NDArray, NDArrayLike, SliceTerm } from '@ndkit/types';

/** An iterator over views. As in stdlib, iterating over it with `for...of` starts again from the first view. */
export interface ViewIterator<X> extends Iterator<X, unknown, undefined> {
  return(value?: unknown): IteratorResult<X, unknown>;
  [Symbol.iterator](): ViewIterator<X>;
}

/** Moves one view along the `outer` axes. Each step costs one record, whatever the size of the array. */
class Views<X> implements ViewIterator<X> {
  private readonly subscripts: number[];
  private position: number;
  private left: number;

  constructor(
    private readonly first: Layout,
    private readonly outer: Layout,
  ) {
    this.subscripts = outer.shape.map(() => 0);
    this.position = first.offset;
    this.left = countOf(first.shape) === 0 ? 0 : countOf(outer.shape);
  }

  next(): IteratorResult<X, unknown> {
    if (this.left === 0) return { done: true } as IteratorReturnResult<unknown>;
    const { first, outer } = this;
    const value = wrap(viewOf(first, first.shape, first.strides, this.position)) as X;
    this.position += advance(this.subscripts, outer.shape, outer.strides, 'row-major');
    this.left--;
    return { value, done: false };
  }

  return(...value: [unknown?]): IteratorResult<X, unknown> {
    this.left = 0;
    return (value.length > 0 ? { value: value[0], done: true } : { done: true }) as IteratorReturnResult<unknown>;
  }

  [Symbol.iterator](): ViewIterator<X> {
    return new Views(this.first, this.outer);
  }
}

/**
 * Iterates over the views that keep the axes `dims` whole, in row-major order of the other axes.
 * If `keepdims`, those others stay, with size 1.
 *
 * @example
 * [...nditerStacks(zeros([2, 3, 4]), [0, 2], false)].length; // => 3
 */
export function nditerStacks<D extends DType>(
  x: NDArrayLike<D>,
  dims: ArrayLike<number>,
  writable: boolean,
  keepdims = false,
): ViewIterator<NDArray<D>> {
  const layout = layoutOf(x);
  if (writable) checkWritable(layout);
  const axes = Array.from(dims, (dim) => resolveAxis(dim, layout.shape.length));
  if (axes.some((axis, i) => i > 0 && axis <= axes[i - 1])) {
    throw new Error(`Expected distinct axes in ascending order, but got ${show(axes)}.`);
  }
  const select = (kept: SliceTerm, other: SliceTerm): Layout => {
    const terms = layout.shape.map((_, axis) => (axes.includes(axis) ? kept : other));
    return resolve(layout, terms, 'report', !writable);
  };
  return new Views(select(null, keepdims ? { start: 0, stop: 1, step: 1 } : 0), select(0, null));
}

export default nditerStacks;
