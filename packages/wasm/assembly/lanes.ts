// Loads operands that are narrower than the lanes that an expression works in, and picks lanes out.

export function byteIndices(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

/** `a` in its first `bytes` bytes, and `b` in the rest. */
export function firstBytes(bytes: i32, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, i8x16.lt_s(inline.always(byteIndices()), i8x16.splat(<i8>min(bytes, 16))));
}

/** `a` with each group of `bytes` bytes swapped with its neighbour. */
export function swapped(a: v128, bytes: i32): v128 {
  return i8x16.swizzle(a, v128.xor(inline.always(byteIndices()), i8x16.splat(<i8>bytes)));
}

/** The bytes of a mask from `address` on, each repeated across one lane of `T`. */
export function loadMask<T>(address: i32): v128 {
  const spread = i8x16.shr_u(inline.always(byteIndices()), <i32>ctz(sizeof<T>()));
  return i8x16.swizzle(v128.load(address), spread);
}

/** Two elements of `T`, from the index `i` of a region, as doubles. */
export function loadAsDoubles<T>(region: i32, i: i32): v128 {
  const at = region + i * sizeof<T>();
  if (sizeof<T>() === 8) return v128.load(at);
  if (isFloat<T>()) return f64x2.promote_low_f32x4(v128.load64_zero(at));
  if (sizeof<T>() === 4) return f64x2.convert_low_i32x4_s(v128.load64_zero(at));
  if (sizeof<T>() === 2) return f64x2.convert_low_i32x4_s(isSigned<T>() ? v128.load16x4_s(at) : v128.load16x4_u(at));
  return f64x2.convert_low_i32x4_s(i32x4.extend_low_i16x8_s(isSigned<T>() ? v128.load8x8_s(at) : v128.load8x8_u(at)));
}
