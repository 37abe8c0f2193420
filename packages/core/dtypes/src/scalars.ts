import { isComplex, show } from '@ndkit/core-checks';
import type { DType } from '@ndkit/types';
import { isBigIntDType, isIntegerDType, kindOf, sizeOf } from './table.js';

/** Whether a dtype holds a value: 3 fits `int8`, 300 and 1.5 do not. Floats may round. */
export function fits(value: unknown, dtype: DType): boolean {
  const kind = kindOf(dtype);
  if (kind === 'generic') return true;
  if (kind === 'boolean') return typeof value === 'boolean';
  if (kind === 'float' || kind === 'complex') {
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value));
    return typeof value === 'number' || (kind === 'complex' && isComplex(value));
  }
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return false;
  const bytes = sizeOf(dtype);
  const half = bytes === 8 ? 2 ** 63 : (1 << (8 * bytes - 2)) * 2;
  const integer = value as number | bigint;
  return kind === 'signed' ? integer >= -half && integer < half : integer >= 0 && integer < 2 * half;
}

export function misfitMessage(value: unknown, dtype: DType): string {
  return `The value ${show(value)} does not fit ${dtype}.`;
}

/** Throws a TypeError unless the value `fits`. */
export function checkFits(value: unknown, dtype: DType): void {
  if (!fits(value, dtype)) throw new TypeError(misfitMessage(value, dtype));
}

/** Converts any value to what a buffer of `dtype` takes. The buffer then wraps or rounds it, as typed arrays do. */
export function castScalar(value: unknown, dtype: DType): unknown {
  const kind = kindOf(dtype);
  if (kind === 'generic') return value;
  if (isComplex(value)) {
    if (kind === 'complex') return value;
    return kind === 'boolean' ? value.re !== 0 || value.im !== 0 : castScalar(value.re, dtype);
  }
  // NaN is not zero, so it is true, as in NumPy.
  if (kind === 'boolean') return typeof value === 'number' ? value !== 0 : Boolean(value);
  if (isBigIntDType(dtype)) return typeof value === 'bigint' ? value : toBigInt(Number(value));

  const number = Number(typeof value === 'bigint' ? narrow(value, dtype) : value);
  return kind === 'complex' ? { re: number, im: 0 } : number;
}

/** Drops the bits that a double lacks, but marks that there were some, so that rounding it to float32 is the only rounding. */
function roundToOdd(value: bigint): bigint {
  const dropped = BigInt(Math.max(value.toString(2).length - 50, 0));
  const kept = value >> dropped;
  return kept << dropped === value ? value : (kept | 1n) << dropped;
}

/** A bigint that `dtype` stores as it would `value`, but that survives being a double on the way. */
function narrow(value: bigint, dtype: DType): bigint {
  if (dtype === 'float32' || dtype === 'complex64') return roundToOdd(value);
  return isIntegerDType(dtype) && dtype !== 'uint8c' ? BigInt.asIntN(32, value) : value;
}

function toBigInt(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : 0n;
}
