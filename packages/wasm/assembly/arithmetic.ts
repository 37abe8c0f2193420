// The arithmetic that has no instruction of its own. The add-on's arithmetic.h explains the steps.

export function product<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() > 1) return v128.mul<T>(a, b);
  const odd = i16x8.mul(i16x8.shr_u(a, 8), v128.and(b, i16x8.splat(-256)));
  return v128.or(odd, v128.and(i16x8.mul(a, b), i16x8.splat(255)));
}

function swapHalves(a: v128): v128 {
  return v128.shuffle<i64>(a, a, 1, 0);
}

/** The quotients of two lanes of 32-bit integers. Adding 1.5 * 2^52 leaves each, wrapped, in the low word of a double. */
function twoQuotients(a: v128, b: v128): v128 {
  const quotients = f64x2.floor(f64x2.div(f64x2.convert_low_i32x4_s(a), f64x2.convert_low_i32x4_s(b)));
  return f64x2.add(quotients, f64x2.splat(6755399441055744));
}

/** The same for four lanes whose values have 16 bits at most, in the low half of a float. */
function fourQuotients(a: v128, b: v128): v128 {
  return f32x4.add(f32x4.floor(f32x4.div(f32x4.convert_i32x4_s(a), f32x4.convert_i32x4_s(b))), f32x4.splat(12582912));
}

/** The integer of `T` that starts at a bit of each 32-bit lane. */
function fieldAt<T>(a: v128, bit: i32): v128 {
  const rest = 32 - 8 * sizeof<T>();
  return isSigned<T>() ? i32x4.shr_s(i32x4.shl(a, rest - bit), rest) : i32x4.shr_u(i32x4.shl(a, rest - bit), rest);
}

function integerQuotient<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 4) {
    const high = inline.always(twoQuotients(inline.always(swapHalves(a)), inline.always(swapHalves(b))));
    return v128.shuffle<i32>(inline.always(twoQuotients(a, b)), high, 0, 2, 4, 6);
  }
  const field = i32x4.splat(sizeof<T>() === 1 ? 0xff : 0xffff);
  let quotients = i32x4.splat(0);
  for (let bit = 0; bit < 32; bit += 8 * sizeof<T>()) {
    const some = inline.always(fourQuotients(inline.always(fieldAt<T>(a, bit)), inline.always(fieldAt<T>(b, bit))));
    quotients = v128.or(quotients, i32x4.shl(v128.and(some, field), bit));
  }
  return quotients;
}

/** C's `fmod` of two lanes of doubles. */
function twoRests(a: v128, b: v128): v128 {
  const dividend = f64x2.abs(a);
  const divisor = f64x2.abs(b);
  const quotient = f64x2.floor(f64x2.div(dividend, divisor));
  const isQuick = v128.and(f64x2.lt(quotient, f64x2.splat(33554432)), f64x2.lt(divisor, f64x2.splat(1e300)));
  if (!i64x2.all_true(isQuick)) {
    return f64x2(
      f64x2.extract_lane(a, 0) % f64x2.extract_lane(b, 0),
      f64x2.extract_lane(a, 1) % f64x2.extract_lane(b, 1),
    );
  }
  const high = i64x2.shl(i64x2.shr_u(divisor, 27), 27);
  const rest = f64x2.sub(f64x2.sub(dividend, f64x2.mul(quotient, high)), f64x2.mul(quotient, f64x2.sub(divisor, high)));
  return v128.or(f64x2.add(rest, v128.and(divisor, f64x2.lt(rest, f64x2.splat(0)))), v128.xor(a, dividend));
}

function truncatedRest<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 8) return twoRests(a, b);
  const low = twoRests(f64x2.promote_low_f32x4(a), f64x2.promote_low_f32x4(b));
  const high = twoRests(f64x2.promote_low_f32x4(swapHalves(a)), f64x2.promote_low_f32x4(swapHalves(b)));
  return v128.shuffle<i64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

function overshoots<T>(rest: v128, b: v128): v128 {
  const zero = i32x4.splat(0);
  return v128.bitselect(v128.gt<T>(rest, zero), v128.lt<T>(rest, zero), v128.lt<T>(b, zero));
}

export function floorQuotient<T>(a: v128, b: v128): v128 {
  if (!isFloat<T>()) return inline.always(integerQuotient<T>(a, b));
  const zero = i32x4.splat(0);
  const one = v128.splat<T>(<T>1);
  const rest = truncatedRest<T>(a, b);
  const nearly = v128.sub<T>(v128.div<T>(v128.sub<T>(a, rest), b), v128.and(one, overshoots<T>(rest, b)));
  const whole = v128.floor<T>(nearly);
  const nearest = v128.add<T>(whole, v128.and(one, v128.gt<T>(v128.sub<T>(nearly, whole), v128.splat<T>(<T>0.5))));
  const ratio = v128.div<T>(a, b);
  const signed = v128.bitselect(v128.mul<T>(zero, ratio), nearest, v128.eq<T>(nearly, zero));
  return v128.bitselect(ratio, signed, v128.eq<T>(b, zero));
}

export function floorRemainder<T>(a: v128, b: v128): v128 {
  if (!isFloat<T>()) return v128.sub<T>(a, inline.always(product<T>(floorQuotient<T>(a, b), b)));
  const rest = truncatedRest<T>(a, b);
  const signedZero = v128.xor(b, v128.abs<T>(b));
  const shifted = v128.add<T>(rest, v128.and(b, overshoots<T>(rest, b)));
  return v128.bitselect(signedZero, shifted, v128.eq<T>(rest, i32x4.splat(0)));
}
