import { castScalar, fromHalfBits, isBigIntDType, kindOf, toHalfBits } from '@ndkit/core-dtypes';
import type { DType } from '@ndkit/types';
import { CASTERS, type Convert, type Loops } from './generated/strided.js';

const loopsByPair = new Map<string, Loops>();

const keep: Convert = (value) => value;
const toZeroOrOne: Convert = (value) => (Number(value) === 0 ? 0 : 1);
const bigIntToHalfBits: Convert = (value) => toHalfBits(Number(value));

function decoderFor(from: DType, to: DType): Convert {
  if (from === 'generic') return (value) => (typeof value === 'number' ? value : castScalar(value, to));
  return from === 'float16' ? (fromHalfBits as Convert) : from === 'bool' ? toZeroOrOne : keep;
}

function encoderFor(from: DType, to: DType): Convert {
  if (to === 'bool') return toZeroOrOne;
  if (to === 'float16') return isBigIntDType(from) ? bigIntToHalfBits : (toHalfBits as Convert);
  if (isBigIntDType(from) === isBigIntDType(to)) return keep;
  return isBigIntDType(to) && !'fg'.includes(kindOf(from)) ? (BigInt as Convert) : (value) => castScalar(value, to);
}

/** The loops that cast to a real or boolean dtype from another, or from a plain array, by the rules of typed arrays. */
export function castLoops(from: DType, to: DType): Loops {
  const pair = from + to;
  let loops = loopsByPair.get(pair);
  if (loops === undefined) {
    loops = CASTERS[loopsByPair.size % CASTERS.length](decoderFor(from, to), encoderFor(from, to));
    loopsByPair.set(pair, loops);
  }
  return loops;
}
