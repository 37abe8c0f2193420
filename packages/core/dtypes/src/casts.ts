import type { DType } from '@ndkit/types';
import { kindOf, labelOf, sizeOf } from './table.js';

/** How much a cast may lose, from nothing at all to anything. */
export type Casting = 'none' | 'equiv' | 'safe' | 'mostly-safe' | 'same-kind' | 'unsafe';

export const CASTINGS: readonly Casting[] = ['none', 'equiv', 'safe', 'mostly-safe', 'same-kind', 'unsafe'];

/** Whether dtype `to` holds every value of dtype `from` or, if floats `mayRound`, every one but for its precision. */
export function isSafeCast(from: DType, to: DType, mayRound?: boolean): boolean {
  if (from === to) return true;
  const fromKind = kindOf(from);
  const fromBytes = sizeOf(from);
  const toKind = kindOf(to);
  const toBytes = sizeOf(to);
  if (to === 'generic') return fromKind !== 'bytes';

  if (fromKind === 'signed' || fromKind === 'unsigned') {
    if (toKind === fromKind) return toBytes >= fromBytes;
    // Twice the width leaves room for a sign, or for an exponent.
    return toKind === 'complex'
      ? toBytes > 2 * fromBytes
      : (toKind === 'float' || toKind === 'signed') && toBytes > fromBytes;
  }
  const widens = fromKind === 'float' && toKind === 'complex';
  if (!widens && (fromKind !== toKind || fromKind === 'generic')) return false;
  return mayRound || toBytes >= (widens ? 2 * fromBytes : fromBytes);
}

/** Whether elements of dtype `from` may be written to dtype `to`. `mostly-safe` also lets floats lose precision. */
export function canCast(from: DType, to: DType, casting: Casting): boolean {
  if (from === to || casting === 'unsafe') return true;
  if (casting === 'none' || casting === 'equiv') return false;
  return (casting === 'same-kind' && kindOf(from) === kindOf(to)) || isSafeCast(from, to, casting === 'mostly-safe');
}

/** Throws a TypeError unless a write may cast `from` to `to`. */
export function checkCast(from: DType, to: DType): void {
  if (isSafeCast(from, to, true)) return;
  throw new TypeError(`Cannot safely cast ${labelOf(from)} to ${labelOf(to)}. Convert it with copy(x, { dtype }).`);
}
