// The casts that repay being copied in and out, by the rules of typed arrays. Each makes one vector of the elements at an address.
// The build writes the loops around these, and adds the casts to doubles.

export function float64_float32(at: i32): v128 {
  return v128.shuffle<i64>(f32x4.demote_f64x2_zero(v128.load(at)), f32x4.demote_f64x2_zero(v128.load(at, 16)), 0, 2);
}

export function uint8_bool(at: i32): v128 {
  return i8x16.abs(i8x16.ne(v128.load(at), i32x4.splat(0)));
}

export function uint8_int32(at: i32): v128 {
  return i32x4.extend_low_i16x8_u(v128.load8x8_u(at));
}

export function uint8_int64(at: i32): v128 {
  // An index outside the vector selects zero. One pick is quicker than three widenings.
  return i8x16.swizzle(v128.load(at), i64x2(-256, -255));
}

export function uint8_float32(at: i32): v128 {
  return f32x4.convert_i32x4_s(inline.always(uint8_int32(at)));
}

export function int16_int32(at: i32): v128 {
  return v128.load16x4_s(at);
}

export function int16_float32(at: i32): v128 {
  return f32x4.convert_i32x4_s(v128.load16x4_s(at));
}

export function uint16_float32(at: i32): v128 {
  return f32x4.convert_i32x4_s(v128.load16x4_u(at));
}

export function int32_float32(at: i32): v128 {
  return f32x4.convert_i32x4_s(v128.load(at));
}

export function int64_int32(at: i32): v128 {
  return v128.shuffle<i32>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6);
}

export function float16_float32(at: i32): v128 {
  const infinity = i32x4.splat(0x7c00);
  const bias = i32x4.splat((127 - 15) << 23);
  const bits = v128.load16x4_u(at);
  const magnitude = v128.and(bits, i32x4.splat(0x7fff));
  // The exponent of an infinity needs the bias twice.
  const normal = i32x4.add(i32x4.add(i32x4.shl(magnitude, 13), bias), v128.and(bias, i32x4.eq(magnitude, infinity)));
  const subnormal = f32x4.mul(f32x4.convert_i32x4_s(magnitude), f32x4.splat(1 / 16777216));
  const unsigned = v128.bitselect(subnormal, normal, i32x4.lt_s(magnitude, i32x4.splat(0x400)));
  const signed = v128.or(unsigned, i32x4.shl(v128.xor(bits, magnitude), 16));
  return v128.bitselect(i32x4.splat(0x7fc00000), signed, i32x4.gt_s(magnitude, infinity));
}

/** The low byte of each lane of four vectors. */
function lowBytes(a: v128, b: v128, c: v128, d: v128): v128 {
  const low = i32x4.splat(255);
  return i8x16.narrow_i16x8_u(
    i16x8.narrow_i32x4_s(v128.and(a, low), v128.and(b, low)),
    i16x8.narrow_i32x4_s(v128.and(c, low), v128.and(d, low)),
  );
}

/** Adding 1.5 * 2^23 rounds a small number to the nearest integer, ties to even, and leaves that in the low bits. */
function asLowBits(values: v128): v128 {
  return f32x4.add(values, f32x4.splat(12582912));
}

/** Cuts to integers. One that does not fit 32 bits is a multiple of 256, so its low byte is 0. */
function truncated(values: v128): v128 {
  return v128.and(i32x4.trunc_sat_f32x4_s(values), f32x4.lt(values, f32x4.splat(2147483648)));
}

/** Wraps large floats into 32 bits. Each step is exact, and leaves NaN of an infinity. */
export function float32_int32(at: i32): v128 {
  const values = v128.load(at);
  const turns = f32x4.nearest(f32x4.mul(values, f32x4.splat(1 / 4294967296)));
  const wrapped = f32x4.sub(values, f32x4.mul(turns, f32x4.splat(4294967296)));
  // Of 2^31, the cast gives one less, which this carries round to -2^31.
  return i32x4.sub(i32x4.trunc_sat_f32x4_s(wrapped), f32x4.eq(wrapped, f32x4.splat(2147483648)));
}

export function float32_uint8(at: i32): v128 {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  const d = v128.load(at, 48);
  // The bits of a float's magnitude are in order as integers, with NaN last.
  const most = i32x4.max_u(
    i32x4.max_u(i32x4.shl(a, 1), i32x4.shl(b, 1)),
    i32x4.max_u(i32x4.shl(c, 1), i32x4.shl(d, 1)),
  );
  if (v128.any_true(i32x4.gt_s(i32x4.shr_u(most, 1), f32x4.splat(4194303)))) {
    return lowBytes(truncated(a), truncated(b), truncated(c), truncated(d));
  }
  return inline.always(
    lowBytes(
      asLowBits(f32x4.trunc(a)),
      asLowBits(f32x4.trunc(b)),
      asLowBits(f32x4.trunc(c)),
      asLowBits(f32x4.trunc(d)),
    ),
  );
}

function clamped(values: v128): v128 {
  return asLowBits(f32x4.pmin(f32x4.pmax(f32x4.splat(0), values), f32x4.splat(255)));
}

export function float32_uint8c(at: i32): v128 {
  return inline.always(
    lowBytes(
      clamped(v128.load(at)),
      clamped(v128.load(at, 16)),
      clamped(v128.load(at, 32)),
      clamped(v128.load(at, 48)),
    ),
  );
}
