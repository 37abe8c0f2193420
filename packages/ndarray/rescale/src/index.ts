import { isScopeOpen } from '@ndkit/core-allocate';
import { readNumbers } from '@ndkit/core-arithmetic';
import { expectChoice, ORDERS, readOptions } from '@ndkit/core-checks';
import { isBigIntDType, kindOf, toDType } from '@ndkit/core-dtypes';
import { acceleratorFor } from '@ndkit/core-engine';
import {
  forEachPiece,
  type Operation,
  RESCALE_BY_NUMBERS_LOOPS,
  RESCALE_TO_FLOAT32_LOOPS,
  RESCALE_TO_FLOAT64_LOOPS,
  rescaleDirectly,
  runElementwise,
  temporaryCopy,
} from '@ndkit/core-kernel';
import { broadcastTo, countOf, flatStride, type Layout, readArray, viewOf } from '@ndkit/core-layout';
import { broadcastShape } from '@ndkit/core-operands';
import { numberDTypeOf } from '@ndkit/core-ordering';
import { writeResult } from '@ndkit/core-results';
import type {
  ArrayArgument,
  DType,
  HigherRank,
  Operand,
  OperandDType,
  OperandRank,
  Order,
  OutOptions,
  Result,
} from '@ndkit/types';
import { LEAST_BY_NUMBERS, LEAST_IN_PLANE } from './thresholds.js';

/** Options of `rescale`. */
export interface RescaleOptions<D extends DType = DType> {
  /** Default: that of `out` if it holds floats, `'float64'` if `x` is, and otherwise `'float32'`. */
  dtype?: D;
  /** Default: `'row-major'`. */
  order?: Order;
}

const rescaled = (value: number, scale: number, offset: number): number => value * scale + offset;

const TO_FLOAT32: Operation = { loops: RESCALE_TO_FLOAT32_LOOPS, apply: rescaled };
const TO_FLOAT64: Operation = { loops: RESCALE_TO_FLOAT64_LOOPS, apply: rescaled };

/** JavaScript's loops would read a scalar again for each element, so two scalars come as the context. */
const BY_NUMBERS: Operation = {
  loops: RESCALE_BY_NUMBERS_LOOPS,
  apply: (value: number, _b: never, _c: never, by: { scale: number; offset: number }) =>
    rescaled(value, by.scale, by.offset),
};

const firstNumber = (x: Layout): number =>
  (temporaryCopy(viewOf(x, [], [], x.offset), 'float64').data as Float64Array)[0];

const NAMES = ['x', 'scale', 'offset'];

/** How many elements in a row, in row-major order, share one scale and one offset. */
function countAlike({ shape }: Layout, scale: Layout, offset: Layout): number {
  let count = 1;
  for (
    let axis = -1;
    axis >= -shape.length && (scale.shape.at(axis) ?? 1) * (offset.shape.at(axis) ?? 1) === 1;
    axis--
  ) {
    count *= shape.at(axis) as number;
  }
  return count;
}

function rescaleInto(target: Layout, operands: readonly Layout[]): void {
  const [x, scale, offset] = operands;
  const dtype = isBigIntDType(x.dtype) ? 'float64' : numberDTypeOf(x.dtype);
  const resultDType = target.dtype === 'float32' ? 'float32' : 'float64';
  const count = countOf(target.shape);
  const alike = countAlike(target, scale, offset);
  const areNumbersRepaid =
    alike === count ? count >= LEAST_BY_NUMBERS : alike >= LEAST_IN_PLANE && flatStride(target) === 1;
  if (areNumbersRepaid && !acceleratorFor(count)) {
    return forEachPiece(
      [target, ...operands].map((layout) => broadcastTo(layout, target.shape)),
      ([to, from, scales, offsets]) => {
        const by = { scale: firstNumber(scales), offset: firstNumber(offsets) };
        // With no scope, the result is cold. A loop works while it waits for it, and a copy out of scratch memory only waits.
        if (!isScopeOpen() && rescaleDirectly([to, resultDType], [from, dtype], by.scale, by.offset)) return;
        runElementwise(BY_NUMBERS, [to, resultDType], [[from, dtype]], by);
      },
      alike,
    );
  }
  runElementwise(
    resultDType === 'float32' ? TO_FLOAT32 : TO_FLOAT64,
    [target, resultDType],
    [
      [x, dtype],
      [scale, 'float64'],
      [offset, 'float64'],
    ],
  );
}

/**
 * Returns `x * scale + offset`, worked out in double precision and cast as `copy` casts, in one pass. All three broadcast.
 * It turns pixels into model input, and packed integers into physical units.
 *
 * Unless `x` is `float64`, the result is `float32` by default, which rounds integers above 2^24. To keep integers exact,
 * use `add` and `multiply`.
 *
 * @example
 * ndarray2array(rescale(new Uint8Array([0, 255]), 2 / 255, -1)); // => [-1, 1]
 * ndarray2array(rescale([0.5, 2], 255, 0, { dtype: 'uint8c' })); // => [128, 255]
 */
export function rescale<Out extends ArrayArgument>(
  x: Operand,
  scale: Operand,
  offset: Operand,
  options: RescaleOptions & OutOptions<Out>,
): Out;
export function rescale<
  X extends Operand,
  S extends Operand,
  T extends Operand,
  D extends DType = OperandDType<X> extends infer From ? (From extends 'float64' ? From : 'float32') : never,
>(
  x: X,
  scale: S,
  offset: T,
  options?: RescaleOptions<D>,
): Result<NoInfer<D>, HigherRank<OperandRank<X>, HigherRank<OperandRank<S>, OperandRank<T>>>>;
export function rescale(x: unknown, scale: unknown, offset: unknown, options?: unknown): unknown {
  const { dtype: asked, order = 'row-major', out } = readOptions(options, 'dtype', 'order', 'out');
  expectChoice(order, 'order', ORDERS);
  const operands = [x, scale, offset].map((value, i) => readNumbers(value, NAMES[i], 'rescale'));
  const shape = broadcastShape(operands, NAMES);
  const ofOut = out === undefined ? 'generic' : readArray(out, 'out').dtype;
  const dtype = toDType(
    asked ?? (kindOf(ofOut) === 'float' ? ofOut : operands[0].dtype === 'float64' ? 'float64' : 'float32'),
  );
  return writeResult({ shape, dtype, order, out }, operands, rescaleInto);
}

export default rescale;
