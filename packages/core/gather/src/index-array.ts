import { bareLayout, bufferViewOf, viewAsDType } from '@ndkit/core-buffers';
import { expect, isInteger } from '@ndkit/core-checks';
import { isIntegerDType, kindOf } from '@ndkit/core-dtypes';
import type { Picks } from '@ndkit/core-engine';
import { temporaryCopy } from '@ndkit/core-kernel';
import { countOf, flatStride, type Layout, listElements, positionAt, readElement } from '@ndkit/core-layout';
import type { AxisTerm } from '@ndkit/core-terms';

/** An index array as a term for the resolver. */
export interface IndexArray extends AxisTerm {
  /** `linear` entries count elements through all the axes taken, in the indexed array's order. */
  readonly kind: 'integers' | 'booleans' | 'linear';
  readonly layout: Layout;
  /** Whether it came from a `uint8` mask, whose ones exclude. */
  readonly isInverted?: boolean;
}

let undecided: WeakSet<object> | undefined;

/** Marks an empty array that would have been a mask if it had had elements to judge by. */
export function markUndecided(x: Layout): Layout {
  (undecided ??= new WeakSet()).add(x.data);
  return x;
}

/** Whether an empty array serves as a mask where its shape fits: it is marked, or it cannot hold integers. */
export function mayBeEmptyMask(x: Layout): boolean {
  return countOf(x.shape) === 0 && (['float', 'complex'].includes(kindOf(x.dtype)) || undecided?.has(x.data) === true);
}

/** Whether an array holds integers or booleans. Generic arrays are judged by their elements. */
export function kindOfIndex(x: Layout): 'integers' | 'booleans' {
  const kind = kindOf(x.dtype);
  if (kind === 'boolean') return 'booleans';
  if (isIntegerDType(x.dtype) || countOf(x.shape) === 0) return 'integers';
  if (kind !== 'generic') {
    // `array([true, false])` holds ones and zeros.
    const mayBeMask = [0, countOf(x.shape) - 1].every((index) =>
      [0, 1].includes(readElement(x.data, positionAt(x, index, x.order)) as number),
    );
    const advice = mayBeMask
      ? "For a mask, make it with { dtype: 'bool' }; for positions, 'int32'"
      : "Make it with { dtype: 'int32' }";
    throw new TypeError(`An index array holds integers or booleans, not ${x.dtype}. ${advice}.`);
  }
  const entries = listElements(x, 'row-major');
  const isMask = typeof entries[0] === 'boolean';
  for (const entry of entries) {
    const isValid = isMask ? typeof entry === 'boolean' : isInteger(entry) || typeof entry === 'bigint';
    expect(isValid, 'the entries of an index array', 'all integers or all booleans', entry);
  }
  return isMask ? 'booleans' : 'integers';
}

export function indexArray(
  layout: Layout,
  kind: IndexArray['kind'] = kindOfIndex(layout),
  takes = kind === 'booleans' ? layout.shape.length : 1,
): IndexArray {
  return { role: 'array', takes, kind, layout };
}

/** The numbers of a view as `dtype`, contiguous in row-major order. They are the view's own if possible, unless `isPrivate`. */
export function numbersOf(
  x: Layout,
  dtype: 'bool' | 'int32' | 'int64' | 'float64',
  isPrivate = false,
): Picks['entries'] {
  const count = countOf(x.shape);
  if (count === 0) return dtype === 'bool' ? new Uint8Array(0) : new Int32Array(0);
  const { dtype: stored, numbers } = bufferViewOf(x);
  const isShared = !isPrivate && stored === dtype && flatStride(x) === 1;
  if (!isShared) return bufferViewOf(temporaryCopy(x, dtype)).numbers as Int32Array;
  return (count === numbers.length ? numbers : numbers.subarray(x.offset, x.offset + count)) as Int32Array;
}

/** The term that picks where `x` is zero. */
export function invertMask(x: Layout): IndexArray {
  const inverted = numbersOf(x, 'bool', true) as Uint8Array;
  for (let i = 0; i < inverted.length; i++) inverted[i] = Number(inverted[i] === 0);
  return { ...indexArray(bareLayout(viewAsDType('bool', inverted), x.shape)), isInverted: true };
}
