import { isInteger, show } from '@ndkit/core-checks';
import { isIntegerDType, kindOf } from '@ndkit/core-dtypes';
import { termsAlong } from '@ndkit/core-gather';
import { layoutOfAny } from '@ndkit/core-indexing';
import { contiguousLayout, countOf, formatShape, type Layout, listElements, rangeOf } from '@ndkit/core-layout';
import { broadcastShape, isScalar } from '@ndkit/core-operands';
import type { Term } from '@ndkit/core-terms';
import type { Collection } from '@ndkit/types';

/** Reads an operand that holds positions or counts. */
export function readIndexOperand(value: unknown, name: string): Layout {
  // A plain array is checked by its elements, as in an index.
  const x = isScalar(value) ? contiguousLayout('generic', [value], []) : layoutOfAny(value as Collection);
  const kind = kindOf(x.dtype);
  const holdsIntegers =
    kind === 'generic'
      ? listElements(x, 'row-major').every((entry) => isInteger(entry) || typeof entry === 'bigint')
      : isIntegerDType(x.dtype);
  if (holdsIntegers || countOf(x.shape) === 0) return x;
  throw new TypeError(
    `Expected ${name} to hold integers, but got ${kind === 'generic' ? show(value) : x.dtype}. Convert it with copy(${name}, { dtype: 'int32' }) or, for a mask, with nonzero.`,
  );
}

/** The terms for `takeAlongAxis` and `putAlongAxis`. */
export function readTermsAlong(x: Layout, value: unknown, axis: number): Term[] {
  const indices = readIndexOperand(value, 'indices');
  if (indices.shape.length !== x.shape.length) {
    throw new RangeError(
      `Expected indices to have ${x.shape.length} axes, as x does, but got shape ${formatShape(indices.shape)}. Use keepdims or expandDims.`,
    );
  }
  broadcastShape([rangeOf(x, axis, 0, indices.shape[axis]), indices], ['x', 'indices']);
  return termsAlong(x, indices, axis);
}
