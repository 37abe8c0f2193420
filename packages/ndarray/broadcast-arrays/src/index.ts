import { broadcastTo, viewOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { broadcastShape, readOperand } from '@ndkit/core-operands';
import type { HigherRank, NDArray, Operand, OperandDType, OperandRank } from '@ndkit/types';

type HighestRank<A, R extends number = 0> = A extends readonly [infer First, ...infer Rest]
  ? HighestRank<Rest, HigherRank<R, OperandRank<First>>>
  : A extends readonly []
    ? R
    : number;

/** The views that the operands `A` broadcast to. */
export type Stretched<A> = { -readonly [I in keyof A]: NDArray<OperandDType<A[I]>, HighestRank<A>> };

/**
 * Returns read-only views of arrays, all stretched to the shape that they broadcast to. Pass them one by one, or as one list.
 *
 * @example
 * broadcastArrays(zeros([3, 1]), zeros([2])).map((x) => x.shape); // => [[3, 2], [3, 2]]
 */
export function broadcastArrays<const A extends readonly Operand[]>(arrays: A): Stretched<A>;
export function broadcastArrays<const A extends readonly Operand[]>(...arrays: A): Stretched<A>;
export function broadcastArrays(...args: unknown[]): unknown {
  const list = args.length === 1 && Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
  const names = Array.from(list, (_, i) => `arrays[${i}]`);
  const operands = names.map((name, i) => readOperand(list[i], name));
  const shape = broadcastShape(operands, names);
  return operands.map((x) => wrap(viewOf(x, shape, broadcastTo(x, shape).strides, x.offset, true)));
}

export default broadcastArrays;
