import { tabulate } from '@ndkit/core-allocate';
import { castScalar, fromHalfBits, isBigIntDType, isIntegerDType, kindOf, toHalfBits } from '@ndkit/core-dtypes';
import { type Memo, placeIn } from '@ndkit/core-engine';
import type { DType } from '@ndkit/types';
import {
  type Caster,
  type Convert,
  CONVERTERS,
  JOINERS,
  type Loops,
  PLAIN_CASTERS,
  SPLITTERS,
  WORD_LOOPS,
} from './generated/strided.js';
import { nextSpecialisation } from './specialisations.js';

const keep = (value: number): number => value;
const toZeroOrOne = (value: number): number => +(value !== 0);

let halves: Float32Array | undefined;

function decoderFor(from: DType): (stored: number) => number {
  if (from !== 'float16') return from === 'bool' ? toZeroOrOne : keep;
  const table = (halves ??= tabulate(Float32Array, 2 ** 16, fromHalfBits));
  return (bits) => table[bits];
}

const encoderFor = (to: DType): ((value: number) => number) =>
  to === 'bool' ? toZeroOrOne : to === 'float16' ? toHalfBits : keep;

/** Makes one number of the two words of a 64-bit integer, so that no bigint is ever allocated. */
function joinerFor(from: DType, to: DType): (low: number, high: number) => number {
  if (isIntegerDType(to) && to !== 'uint8c') return keep;
  const lift = from === 'uint64' ? 2 ** 32 : 0;
  const encode = encoderFor(to);
  const roundsAgain = to === 'float32';
  return (low, high) => {
    // Bits that a double would round away are folded into its last, so that storing it is the only rounding.
    const upper = high < 0 ? high + lift : high;
    if (roundsAgain && Math.abs(upper) > 2 ** 20 && low & 0x7ff) low = (low & ~0x7ff) | 0x800;
    return encode(upper * 2 ** 32 + (low >>> 0));
  };
}

/** The high word of a number as a 64-bit integer. Storing the number itself in a word gives the low one. */
function highWordFor(from: DType): (value: number) => number {
  if (kindOf(from) === 'float') return (value) => Math.floor(Math.trunc(value) / 2 ** 32);
  return kindOf(from) === 'signed' ? (value) => value >> 31 : () => 0;
}

export function takeLoops(copies: Caster[], ...converts: ((value: never, high: never) => unknown)[]): Loops {
  const [makeLoops, makeMove] = nextSpecialisation(copies);
  return makeLoops(makeMove(...(converts as [Convert])));
}

function createLoops(from: DType, to: DType): Loops {
  const decode = decoderFor(from);
  const encode = encoderFor(to);
  if (from === 'generic') {
    const fromAny: Convert = (value) => castScalar(value, to);
    const toNumber: Convert = (value) => encode(typeof value === 'number' ? value : Number(fromAny(value)));
    return takeLoops(CONVERTERS, isBigIntDType(to) ? fromAny : toNumber);
  }
  if (isBigIntDType(from)) return isBigIntDType(to) ? WORD_LOOPS.int32Pair : takeLoops(JOINERS, joinerFor(from, to));
  if (isBigIntDType(to)) return takeLoops(SPLITTERS, decode, highWordFor(from));
  if (decode === keep && encode === keep) return takeLoops(PLAIN_CASTERS);
  const convert = decode === keep ? encode : encode === keep ? decode : (stored: number) => encode(decode(stored));
  return takeLoops(CONVERTERS, convert);
}

const known: Memo<Loops> = new Map();

/** The loops that cast to a real or boolean dtype from another, or from a plain array, by the rules of typed arrays. */
export function castLoops(from: DType, to: DType): Loops {
  return (placeIn(known, from, [to]).value ??= createLoops(from, to));
}
