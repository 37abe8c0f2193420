import { bufferViewOf } from '@ndkit/core-buffers';
import { isCollection } from '@ndkit/core-checks';
import { packNested } from '@ndkit/core-create';
import { checkCast, checkFits, dtypeOfBuffer, kindOf, sizeOf } from '@ndkit/core-dtypes';
import { gather, gatherFromVector, type IndexArray, prepare, scatter } from '@ndkit/core-gather';
import { transfer } from '@ndkit/core-kernel';
import {
  checkFitsBuffer,
  contiguousLayout,
  isNdarray,
  type Layout,
  layoutOf,
  readElement,
  unwrap,
  viewOf,
} from '@ndkit/core-layout';
import { type Bounds, createFindings, resolve } from '@ndkit/core-selection';
import { isAxisTerm, type Term } from '@ndkit/core-terms';
import { scalarFor } from '@ndkit/core-writes';
import type { Collection, NDArrayLike } from '@ndkit/types';

/**
 * Reads what the terms select: an element, or a view or a copy that is handed to `finish`.
 * Under the `report` policy, an integer outside its axis gives `undefined`.
 */
export function readIndexed(
  x: Layout,
  terms: readonly Term[],
  bounds: Bounds,
  finish: (result: Layout, isCopy: boolean) => unknown,
): unknown {
  const picked = terms.length === 1 && isAxisTerm(terms[0]) && gatherFromVector(x, terms[0] as IndexArray);
  if (picked) return finish(picked, true);
  const findings = createFindings();
  const view = resolve(x, terms, bounds, x.readonly, findings);
  if (findings.isOutside) return undefined;
  const isCopy = findings.picked !== undefined;
  const result = isCopy ? gather(prepare(x, view, findings, false)) : view;
  if (result.shape.length > 0 || findings.hasEllipsis) return finish(result, isCopy);
  const element = readElement(result.data, result.offset);
  if (element === undefined) checkFitsBuffer(result);
  return element;
}

/** Plain arrays have no dtype, so each of their values is checked. */
function readPlainValues(x: Layout, value: Collection, rank: number): Layout {
  // In a generic array, arrays nested deeper than the selection are elements.
  return packNested(
    value,
    sizeOf(x.dtype) > 0 ? x.dtype : 'generic',
    checkFits,
    x.dtype === 'generic' ? Math.max(rank, 1) : Infinity,
  );
}

function readArrayValue(x: Layout, value: NDArrayLike | Collection, rank: number): Layout {
  let layout;
  if (isNdarray(value)) layout = layoutOf(value);
  else {
    const data = unwrap(value);
    let dtype = dtypeOfBuffer(data);
    if (dtype === 'generic') return readPlainValues(x, data, rank);
    // A bare Buffer and a bare Uint8Array are both just bytes.
    if (dtype === 'binary' || dtype === 'uint8') dtype = x.dtype === 'binary' ? 'binary' : 'uint8';
    layout = contiguousLayout(dtype, data, [data.length]);
  }
  checkCast(layout.dtype, x.dtype);
  return layout;
}

/** The checked layout of a value for a selection of `rank` axes. As in NumPy, extra leading axes of size 1 are dropped. */
export function readValue(x: Layout, value: unknown, rank: number, isElement: boolean): Layout {
  const isArray = isNdarray(value) || isCollection(value);
  // One element of a generic array can hold a whole array. As in NumPy, one of rank 0 is unwrapped.
  const isStoredWhole = isElement && kindOf(x.dtype) === 'generic' && !(isNdarray(value) && value.ndims === 0);
  if (!isArray || isStoredWhole) return scalarFor(x, value);
  const layout = readArrayValue(x, value, rank);
  let extra = 0;
  while (layout.shape.length - extra > rank && layout.shape[extra] === 1) extra++;
  return extra === 0 ? layout : viewOf(layout, layout.shape.slice(extra), layout.strides.slice(extra), layout.offset);
}

/** Writes a value to what the terms select from a writable array. Every check comes before the first write. */
export function writeIndexed(x: Layout, value: unknown, terms: readonly Term[], bounds: 'strict' | 'clamp'): void {
  const findings = createFindings();
  const view = resolve(x, terms, bounds, false, findings);
  const gathering = findings.picked && prepare(x, view, findings, true);
  const rank = (gathering ?? view).shape.length;
  const source = readValue(x, value, rank, rank === 0 && !findings.hasEllipsis);
  // This checks all of `x` against its buffer, even if nothing is selected.
  const to = bufferViewOf(x);
  if (gathering) scatter(gathering, source);
  else transfer(view, source, to);
}
