import { readIndexOperand, readyToRepeat } from '@ndkit/arrange-internal-parts';
import { alongAxis } from '@ndkit/core-axes';
import { readOptions, toSmallInteger } from '@ndkit/core-checks';
import { allocateBare, indexDTypeFor } from '@ndkit/core-buffers';
import { allocateFor } from '@ndkit/core-create';
import { gather, numbersOf, select, termsAt } from '@ndkit/core-gather';
import { transfer } from '@ndkit/core-kernel';
import {
  contiguousStrides,
  countOf,
  type Layout,
  formatShape,
  otherAxes,
  spliced,
  viewOf,
  withAxes,
} from '@ndkit/core-layout';
import { layoutOfNumber, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { HigherRank, NDArray, NoOptions, Operand, OperandDType, OperandRank } from '@ndkit/types';

type Counts = Int32Array | Float64Array;

function sumOfCounts(counts: Counts): number {
  let sum = 0;
  for (let i = 0; i < counts.length; i++) {
    if (counts[i] < 0) throw new RangeError(`Expected no negative counts, but got ${counts[i]}.`);
    sum += counts[i];
  }
  return sum;
}

/** Each place, as many times as its count. Marking where each starts, and then adding up, takes no branch on a count. */
function listPlaces(counts: Counts, total: number): Layout {
  const listed = allocateBare(indexDTypeFor(counts.length), [total]);
  const places = (listed.data as Int32Array).fill(0);
  for (let place = 0, start = counts[0]; start < total; start += counts[++place]) places[start]++;
  for (let i = 0, place = 0; i < total; i++) places[i] = place += places[i];
  return listed;
}

/** Options of `repeat`. */
export interface RepeatOptions {
  /** Default: none. */
  axis?: number | null;
}

/**
 * Returns a copy of `x` with each element along an axis repeated: `counts` times, or by a count of its own. With no axis,
 * it repeats all of `x` counted in row-major order.
 *
 * @example
 * ndarray2array(repeat([1, 2], 2)); // => [1, 1, 2, 2]
 * ndarray2array(repeat([[1, 2]], [0, 3], { axis: 1 })); // => [[2, 2, 2]]
 */
export function repeat<X extends Operand, const O extends RepeatOptions = NoOptions>(
  x: X,
  counts: Operand,
  options?: O,
): NDArray<
  OperandDType<X>,
  O extends { axis: number }
    ? HigherRank<OperandRank<X>, 1>
    : [O['axis' & keyof O]] extends [null | undefined]
      ? 1
      : number
>;
export function repeat(x: unknown, counts: Operand, options?: unknown): unknown {
  const [source, axis] = alongAxis(readOperand(x, 'x'), readOptions(options, 'axis').axis);
  const size = source.shape[axis];
  const given = readIndexOperand(counts, 'counts');
  const times =
    typeof counts === 'number'
      ? (layoutOfNumber(counts).data as Float64Array)
      : (numbersOf(given, given.dtype === 'int32' ? 'int32' : 'float64') as Counts);
  const isOneCount = times.length === 1;
  if (given.shape.length > 1 || (!isOneCount && times.length !== size)) {
    throw new Error(
      `Expected counts to be one count, or one for each of the ${size} places along axis ${axis}, but got shape ${formatShape(given.shape)}.`,
    );
  }
  const sum = size > 0 ? sumOfCounts(times) : 0;
  const total = toSmallInteger(isOneCount ? sum * size : sum);
  const resultShape = spliced(source.shape, axis, 1, [total]);
  if (!isOneCount && countOf(resultShape) > 0) {
    return toResult(gather(select(source, termsAt(axis, listPlaces(times, total)))));
  }
  const result = allocateFor(source, resultShape);
  if (isOneCount) {
    const shape = spliced(source.shape, axis + 1, 0, [toSmallInteger(times[0])]);
    transfer(
      viewOf(result, shape, contiguousStrides(shape, 'row-major'), 0),
      withAxes(readyToRepeat(source), spliced(otherAxes(source), axis + 1, 0, [-1])),
    );
  }
  return toResult(result);
}

export default repeat;
