import type { Kind } from '@ndkit/core-engine';
import type { DType } from '@ndkit/types';
import { DTYPES, isIntegerDType, kindOf, numberBytesOf, sizeOf } from './table.js';

const RANKED_KINDS: readonly Kind[] = ['boolean', 'bytes', 'unsigned', 'signed', 'float', 'complex', 'generic'];

const asNumbers = (dtype: DType): DType => (dtype === 'uint8c' || dtype === 'binary' ? 'uint8' : dtype);

const byKind = (a: DType, b: DType): number => RANKED_KINDS.indexOf(kindOf(a)) - RANKED_KINDS.indexOf(kindOf(b));

function promotePair(a: DType, b: DType): DType {
  if (a === b) return a;
  if (kindOf(a) === 'generic' || kindOf(b) === 'generic') return 'generic';
  if (a === 'bool' || b === 'bool') {
    throw new TypeError(`Cannot mix ${a} and ${b}. Convert one with copy(x, { dtype }).`);
  }
  const [low, high] = [a, b].map(asNumbers).sort(byKind);
  const kind = kindOf(high);
  // An integer needs twice its width in a signed or float dtype, and no number is wider than 8 bytes.
  const widens = kindOf(low) !== kind && isIntegerDType(low);
  const bytes = Math.max(numberBytesOf(high), numberBytesOf(low) * (widens ? 2 : 1));
  const size = kind === 'complex' ? 2 * Math.min(bytes, 8) : bytes;
  return DTYPES.find((dtype) => kindOf(dtype) === kind && sizeOf(dtype) === size) ?? 'float64';
}

/** The dtype that NumPy gives to a mix of dtypes. Unlike NumPy, it refuses to mix booleans and numbers. */
export function promote(dtypes: readonly DType[]): DType {
  // Floats go first: float16 holds both int8 and uint8, but not the int16 that those two would make.
  return (dtypes.length > 2 ? [...new Set(dtypes)].sort(byKind) : dtypes).reduceRight(promotePair);
}
