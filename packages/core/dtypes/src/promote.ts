import type { DType } from '@ndkit/types';
import { dtypeOfCode, kindOf, numberBytesOf } from './table.js';

const RANKED_KINDS = 'Vuifcg';

const asNumbers = (dtype: DType): DType => (dtype === 'uint8c' || dtype === 'binary' ? 'uint8' : dtype);

const byKind = (a: DType, b: DType): number => RANKED_KINDS.indexOf(kindOf(a)) - RANKED_KINDS.indexOf(kindOf(b));

function promotePair(a: DType, b: DType): DType {
  if (a === b) return a;
  if (kindOf(a) === 'g' || kindOf(b) === 'g') return 'generic';
  if (a === 'bool' || b === 'bool') {
    throw new TypeError(`Cannot mix ${a} and ${b}. Convert one with copy(x, { dtype }).`);
  }
  const [low, high] = [a, b].map(asNumbers).sort(byKind);
  const kind = kindOf(high);
  // An integer needs twice its width in a signed or float dtype, and no number is wider than 8 bytes.
  const widens = kindOf(low) !== kind && 'ui'.includes(kindOf(low));
  const bytes = Math.max(numberBytesOf(high), numberBytesOf(low) * (widens ? 2 : 1));
  return dtypeOfCode(kind + (kind === 'c' ? 2 * Math.min(bytes, 8) : bytes)) ?? 'float64';
}

/** The dtype that NumPy gives to a mix of dtypes. Unlike NumPy, it refuses to mix booleans and numbers. */
export function promote(dtypes: readonly DType[]): DType {
  // Floats go first: float16 holds both int8 and uint8, but not the int16 that those two would make.
  return dtypes.toSorted(byKind).reduceRight(promotePair);
}
