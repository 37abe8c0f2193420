// What each elementwise operation does to one vector of lanes of `T`. The build writes the loops around these.
// A test gives all ones in each lane that passes. A mask arrives with its byte in every byte of the lane.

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
