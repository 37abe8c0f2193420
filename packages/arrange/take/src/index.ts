import { readIndexOperand } from '@ndkit/arrange-internal-parts';
import { alongAxis } from '@ndkit/core-axes';
import { allocateBare, indexDTypeFor } from '@ndkit/core-buffers';
import { clampIndex, expectChoice, readOptions, wrapInteger } from '@ndkit/core-checks';
import { isBigIntDType } from '@ndkit/core-dtypes';
import { gather, gatherInto, select, termsAt } from '@ndkit/core-gather';
import { CLAMP_INDEX_LOOPS, type Operation, runElementwise, WRAP_INDEX_LOOPS } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toComparable } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import { readOut } from '@ndkit/core-writes';
import type {
  ArrayArgument,
  NoOptions,
  OneLess,
  Operand,
  OperandDType,
  OperandRank,
  OutOptions,
  RankSum,
  Result,
} from '@ndkit/types';

/** Options of `take`. */
export interface TakeOptions {
  axis?: number | null;
  /** What an index outside the axis does. With `'clip'`, a negative one is outside. Default: `'throw'`. */
  mode?: 'throw' | 'wrap' | 'clip';
}

const MODES: Record<string, Operation> = {
  wrap: { loops: WRAP_INDEX_LOOPS, apply: wrapInteger },
  clip: { loops: CLAMP_INDEX_LOOPS, apply: clampIndex },
};

function bringInside(indices: Layout, size: number, mode: string): Layout {
  const source = toComparable(indices);
  const dtype = isBigIntDType(source.dtype) ? source.dtype : 'float64';
  const inside = allocateBare(indexDTypeFor(size), indices.shape);
  runElementwise(
    MODES[mode],
    [inside, inside.dtype],
    [
      [source, dtype],
      [readOperand(size, 'size'), 'float64'],
    ],
  );
  return inside;
}

/**
 * Returns a copy of the elements of `x` at `indices` along an axis or, with no axis, in all of `x` counted in row-major order.
 *
 * @example
 * ndarray2array(take([[1, 2], [3, 4]], [1, 1, 0], { axis: 1 })); // => [[2, 2, 1], [4, 4, 3]]
 * take([10, 20, 30], 4, { mode: 'wrap' }); // => 20
 */
export function take<Out extends ArrayArgument>(
  x: Operand,
  indices: Operand,
  options: TakeOptions & OutOptions<Out>,
): Out;
export function take<X extends Operand, I extends Operand, const O extends TakeOptions = NoOptions>(
  x: X,
  indices: I,
  options?: O,
): Result<
  OperandDType<X>,
  O extends { axis: number }
    ? RankSum<OneLess<OperandRank<X>>, OperandRank<I>>
    : [O['axis' & keyof O]] extends [null | undefined]
      ? OperandRank<I>
      : number
>;
export function take(x: unknown, indices: unknown, options?: unknown): unknown {
  const { axis, mode = 'throw', out } = readOptions(options, 'axis', 'mode', 'out');
  expectChoice(mode, 'mode', ['throw', 'wrap', 'clip']);
  const [source, along] = alongAxis(readOperand(x, 'x'), axis);
  const size = source.shape[along];
  const given = readIndexOperand(indices, 'indices');
  const gathering = select(
    source,
    termsAt(along, mode === 'throw' || size === 0 ? given : bringInside(given, size, mode)),
  );
  if (out === undefined) return toResult(gather(gathering));
  gatherInto(gathering, readOut(out, gathering.shape, source.dtype));
  return out;
}

export default take;
