// Converts between numbers and the bits of IEEE 754 half-precision floats.

const SIGN = 0x8000;
const INFINITY = 0x7c00;
const QUIET_NAN = 0x7e00;
const ROUNDS_TO_INFINITY = 65520;

/** Scales the smallest normal number to 1. */
const NORMAL_SCALE = 2 ** 14;

/** Doubles near this one are 1 apart. So adding it and taking it away rounds a small number to the nearest integer, ties to even. */
const ROUNDER = 5e15;

/** Returns the bits of the nearest half-precision float. It rounds once, so there is no detour through float32. */
export function toHalfBits(value: number): number {
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0;
  const magnitude = Math.abs(value);
  if (!(magnitude < ROUNDS_TO_INFINITY)) return magnitude > 0 ? sign | INFINITY : QUIET_NAN;
  // Subnormals share the exponent of the smallest normal number. A carry out of the fraction raises the exponent.
  const scaled = magnitude * NORMAL_SCALE;
  const exponent = 31 - Math.clz32(scaled | 1);
  const fraction = (scaled * 1024) / (1 << exponent) + ROUNDER - ROUNDER;
  return sign | ((exponent << 10) + fraction);
}

export function fromHalfBits(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31 && fraction > 0) return NaN;
  const steps = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1));
  const magnitude = exponent === 31 ? Infinity : steps / NORMAL_SCALE / 1024;
  return bits & SIGN ? -magnitude : magnitude;
}
