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

/** The first bytes of a mask, each in a lane of `width` bytes. */
export function spreadMask(mask: v128, width: i32): v128 {
  const shorts = i16x8.extend_low_i8x16_u(mask);
  if (width === 2) return shorts;
  const words = i32x4.extend_low_i16x8_u(shorts);
  return width === 4 ? words : i64x2.extend_low_i32x4_u(words);
}
