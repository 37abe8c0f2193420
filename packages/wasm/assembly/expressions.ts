// What each elementwise operation does to one vector of lanes of `T`. The build writes the loops around these.
// A test gives all ones in each lane that passes. A mask arrives with a byte in each lane.

import { floorQuotient, floorRemainder, product } from './arithmetic';

export function equal<T>(a: v128, b: v128): v128 {
  return v128.eq<T>(a, b);
}

export function notEqual<T>(a: v128, b: v128): v128 {
  return v128.ne<T>(a, b);
}

export function less<T>(a: v128, b: v128): v128 {
  return v128.lt<T>(a, b);
}

export function lessEqual<T>(a: v128, b: v128): v128 {
  return v128.le<T>(a, b);
}

export function isNaN<T>(a: v128): v128 {
  return v128.ne<T>(a, a);
}

export function isFinite<T>(a: v128): v128 {
  return v128.eq<T>(v128.sub<T>(a, a), i32x4.splat(0));
}

export function logicalAnd<T>(a: v128, b: v128): v128 {
  return v128.ne<T>(v128.min<T>(a, b), i32x4.splat(0));
}

export function logicalOr<T>(a: v128, b: v128): v128 {
  return v128.ne<T>(v128.or(a, b), i32x4.splat(0));
}

export function logicalXor<T>(a: v128, b: v128): v128 {
  return v128.xor(v128.eq<T>(a, i32x4.splat(0)), v128.eq<T>(b, i32x4.splat(0)));
}

export function where<T>(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(b, a, v128.eq<T>(mask, i32x4.splat(0)));
}

export function rescaleToFloat32<T>(x: v128, scale: v128, offset: v128): v128 {
  return v128.add<T>(v128.mul<T>(x, scale), offset);
}

export function rescaleToFloat64<T>(x: v128, scale: v128, offset: v128): v128 {
  return v128.add<T>(v128.mul<T>(x, scale), offset);
}

export function add<T>(a: v128, b: v128): v128 {
  return v128.add<T>(a, b);
}

export function subtract<T>(a: v128, b: v128): v128 {
  return v128.sub<T>(a, b);
}

export function multiply<T>(a: v128, b: v128): v128 {
  return inline.always(product<T>(a, b));
}

export function divide<T>(a: v128, b: v128): v128 {
  return v128.div<T>(a, b);
}

export function floorDivide<T>(a: v128, b: v128): v128 {
  return floorQuotient<T>(a, b);
}

export function remainder<T>(a: v128, b: v128): v128 {
  return floorRemainder<T>(a, b);
}

export function minimum<T>(a: v128, b: v128): v128 {
  return isFloat<T>() ? v128.bitselect(v128.pmin<T>(b, a), a, v128.eq<T>(a, a)) : v128.min<T>(a, b);
}

export function maximum<T>(a: v128, b: v128): v128 {
  return isFloat<T>() ? v128.bitselect(v128.pmax<T>(b, a), a, v128.eq<T>(a, a)) : v128.max<T>(a, b);
}

export function clip<T>(x: v128, low: v128, high: v128): v128 {
  return inline.always(minimum<T>(high, inline.always(maximum<T>(low, x))));
}

export function abs<T>(a: v128): v128 {
  return isFloat<T>() || isSigned<T>() ? v128.abs<T>(a) : a;
}

export function sqrt<T>(a: v128): v128 {
  return v128.sqrt<T>(a);
}

export function floor<T>(a: v128): v128 {
  return v128.floor<T>(a);
}

export function round<T>(a: v128): v128 {
  return v128.nearest<T>(a);
}
