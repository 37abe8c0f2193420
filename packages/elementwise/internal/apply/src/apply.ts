import { arithmeticDType, partsOf, readNumberDType, readNumbers } from '@ndkit/core-arithmetic';
import { expect, readOptions } from '@ndkit/core-checks';
import {
  fits,
  isBigIntDType,
  isComplexDType,
  isIntegerDType,
  isSafeCast,
  kindOf,
  misfitMessage,
  partDTypeOf,
} from '@ndkit/core-dtypes';
import {
  type Apply,
  asType,
  forEachPiece,
  type Operation,
  type OperationLoops,
  runElementwise,
  transferApart,
} from '@ndkit/core-kernel';
import { broadcastTo, countOf, type Layout } from '@ndkit/core-layout';
import { broadcastShape, isScalar } from '@ndkit/core-operands';
import { numberDTypeOf } from '@ndkit/core-ordering';
import { writeResult } from '@ndkit/core-results';
import type { DType } from '@ndkit/types';

/** Writes an operation on the real and imaginary parts of its operands to those of its target, all of `dtype`. */
export type ComplexRule = (target: readonly Layout[], x: readonly Layout[], y: readonly Layout[], dtype: DType) => void;

/**
 * An arithmetic operation. Each kind of element has its own JavaScript expression, even where they read the same, because
 * V8 slows a function down for good once it has met both numbers and bigints.
 */
export interface Arithmetic {
  readonly loops: OperationLoops;
  readonly onFloats: Apply;
  /** Only needed if steps of the expression have to be rounded. */
  readonly onFloat32?: Apply;
  /** For integers of up to 32 bits. Default: `onFloats`. Storing the result wraps it. */
  readonly onIntegers?: Apply;
  readonly onBigInts?: Apply;
  readonly onWords?: Operation['onWords'];
  readonly onComplex?: ComplexRule;
  /** What the operation does with integers if it is no operation on them: turn them into `float64`, or nothing. */
  readonly integers?: 'becomeFloats' | 'stay';
  /** Whether a result can lie outside the range of its operands' dtype. */
  readonly overflows?: boolean;
  /** Gives the operands in the order that the expression takes them. It throws, before anything is written, if some have no result. */
  readonly prepare?: (operands: readonly Layout[], dtype: DType) => readonly Layout[];
}

/** Gives every operation the same fields in the same order, so that V8 compiles the functions below only once. */
export const defineArithmetic = (fields: Arithmetic): Arithmetic => ({
  onFloat32: fields.onFloats,
  onIntegers: fields.onFloats,
  onBigInts: undefined,
  onWords: undefined,
  onComplex: undefined,
  integers: undefined,
  overflows: undefined,
  prepare: undefined,
  ...fields,
});

/** Writes an operation on real operands, all seen as `dtype`, to a target. */
export function runArithmetic(arithmetic: Arithmetic, target: Layout, operands: readonly Layout[], dtype: DType): void {
  const onFloats = dtype === 'float32' ? arithmetic.onFloat32 : arithmetic.onFloats;
  const apply = isBigIntDType(dtype) ? arithmetic.onBigInts : isIntegerDType(dtype) ? arithmetic.onIntegers : onFloats;
  runElementwise(
    { loops: arithmetic.loops, apply: apply as Apply, onWords: arithmetic.onWords },
    [target, dtype],
    operands.map((x) => [x, dtype]),
  );
}

function runOnComplex(rule: ComplexRule, target: Layout, operands: readonly Layout[], dtype: DType): void {
  forEachPiece([target, ...operands.map((x) => broadcastTo(x, target.shape))], ([piece, x, y]) => {
    // An `out` may keep its elements as objects.
    const stored = asType(piece, dtype);
    rule(partsOf(stored), partsOf(x), partsOf(y), partDTypeOf(dtype));
    if (stored !== piece) transferApart(piece, stored);
  });
}

function settleDType(
  { integers, onComplex }: Arithmetic,
  routine: string,
  operands: readonly Layout[],
  values: readonly unknown[],
  option: unknown,
): DType {
  const needsFloats = integers === 'becomeFloats';
  if (option !== undefined) {
    const asked = readNumberDType(option, operands, onComplex !== undefined);
    expect(!needsFloats || kindOf(asked) === 'float', 'dtype', 'a float one (for integers, see floorDivide)', asked);
    return asked;
  }
  const dtype = arithmeticDType(operands, values);
  if (dtype === 'bool' && operands.length > 1) {
    throw new TypeError(
      `Cannot use ${routine} on masks alone. Use logicalAnd, logicalOr or logicalXor, or convert one with copy(x, { dtype }).`,
    );
  }
  return needsFloats && kindOf(dtype) !== 'float' ? 'float64' : dtype;
}

function checkScalars(values: readonly unknown[], dtype: DType): void {
  for (const value of values) {
    if (!isScalar(value) || typeof value === 'boolean' || fits(value, dtype)) continue;
    throw new TypeError(
      `${misfitMessage(value, dtype)} A scalar takes the result's dtype: widen the array with copy(x, { dtype }).`,
    );
  }
}

/** The dtype that the kernel works in. A clamped byte needs room for what it will clamp. */
const workingDTypeOf = ({ overflows }: Arithmetic, dtype: DType): DType =>
  dtype === 'uint8c' ? (overflows ? 'int32' : 'uint8') : numberDTypeOf(dtype);

/** Applies an operation to some operands. Errors call it `routine`, and them `names`. */
export function applyArithmetic(
  arithmetic: Arithmetic,
  values: readonly unknown[],
  { dtype: option, out }: { dtype?: unknown; out?: unknown },
  names: readonly string[] = ['x', 'y'],
  routine: string = arithmetic.loops.name,
): unknown {
  const { onComplex, integers, prepare } = arithmetic;
  const given = values.map((value, i) => readNumbers(value, names[i], routine, onComplex !== undefined));
  const dtype = settleDType(arithmetic, routine, given, values, option);
  checkScalars(values, dtype);
  const shape = broadcastShape(given, names);
  const working = workingDTypeOf(arithmetic, dtype);
  // Where the kernel works in another dtype, it would not round or clamp the operands on their way in.
  const operands = working === dtype ? given : given.map((x) => (isSafeCast(x.dtype, dtype) ? x : asType(x, dtype)));
  const isComplex = isComplexDType(dtype);
  const isCopy = dtype === 'bool' || (integers === 'stay' && kindOf(dtype) !== 'float');
  const suitsAnyOut = working === dtype && !isComplex;
  return writeResult({ shape, dtype, order: 'row-major', out, suitsAnyOut }, operands, (target, sources) => {
    if (countOf(shape) === 0) return;
    if (isCopy) transferApart(target, sources[0]);
    else if (isComplex) runOnComplex(onComplex as ComplexRule, target, sources, dtype);
    else runArithmetic(arithmetic, target, prepare?.(sources, dtype) ?? sources, working);
  });
}

export const applyUnary = (arithmetic: Arithmetic, x: unknown, options: unknown): unknown =>
  applyArithmetic(arithmetic, [x], readOptions(options, 'out'));

export const applyBinary = (arithmetic: Arithmetic, x: unknown, y: unknown, options: unknown): unknown =>
  applyArithmetic(arithmetic, [x, y], readOptions(options, 'dtype', 'out'));
