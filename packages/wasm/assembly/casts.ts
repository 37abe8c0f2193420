// The casts that repay being copied in and out, from A to OUT, by the rules of typed arrays.
import { loadAsDoubles } from './lanes';
import { A, OUT, TABLE } from './regions';

function toDoubles<T>(count: i32): void {
  for (let i = 0; i < count; i += 2) v128.store(8 * i, inline.always(loadAsDoubles<T>(A, i)), OUT);
}

export function uint8_float64(count: i32): void {
  toDoubles<u8>(count);
}

export function int16_float64(count: i32): void {
  toDoubles<i16>(count);
}

export function uint16_float64(count: i32): void {
  toDoubles<u16>(count);
}

export function int32_float64(count: i32): void {
  toDoubles<i32>(count);
}

export function float32_float64(count: i32): void {
  toDoubles<f32>(count);
}

export function float64_float32(count: i32): void {
  for (let i = 0; i < count; i += 2) v128.store64_lane(4 * i, f32x4.demote_f64x2_zero(v128.load(8 * i, A)), 0, OUT);
}

export function uint16_float32(count: i32): void {
  for (let i = 0; i < count; i += 4) v128.store(4 * i, f32x4.convert_i32x4_s(v128.load16x4_u(2 * i, A)), OUT);
}

export function int32_float32(count: i32): void {
  for (let i = 0; i < count; i += 4) v128.store(4 * i, f32x4.convert_i32x4_s(v128.load(4 * i, A)), OUT);
}

export function int16_int32(count: i32): void {
  for (let i = 0; i < count; i += 4) v128.store(4 * i, v128.load16x4_s(2 * i, A), OUT);
}

export function uint8_bool(count: i32): void {
  for (let i = 0; i < count; i += 16) v128.store(i, i8x16.min_u(v128.load(i, A), i8x16.splat(1)), OUT);
}

export function uint8_float32(count: i32): void {
  for (let i = 0; i < count; i += 8) {
    const shorts = v128.load8x8_u(i, A);
    v128.store(4 * i, f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(shorts)), OUT);
    v128.store(4 * i + 16, f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(shorts)), OUT);
  }
}

export function int16_float32(count: i32): void {
  for (let i = 0; i < count; i += 4) v128.store(4 * i, f32x4.convert_i32x4_s(v128.load16x4_s(2 * i, A)), OUT);
}

export function uint8_int32(count: i32): void {
  for (let i = 0; i < count; i += 4) v128.store(4 * i, i32x4.extend_low_i16x8_u(v128.load8x8_u(i, A)), OUT);
}

export function uint8_int64(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const words = i32x4.extend_low_i16x8_u(v128.load8x8_u(i, A));
    v128.store(8 * i, i64x2.extend_low_i32x4_u(words), OUT);
    v128.store(8 * i + 16, i64x2.extend_high_i32x4_u(words), OUT);
  }
}

export function int64_int32(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    v128.store(4 * i, v128.shuffle<i32>(v128.load(8 * i, A), v128.load(8 * i + 16, A), 0, 2, 4, 6), OUT);
  }
}

export function float16_float32(count: i32): void {
  const infinity = i32x4.splat(0x7c00);
  const magnitudeBits = i32x4.splat(0x7fff);
  const smallestNormal = i32x4.splat(0x400);
  const smallest = f32x4.splat(1 / 16777216);
  const bias = i32x4.splat((127 - 15) << 23);
  const quietNaN = i32x4.splat(0x7fc00000);
  for (let i = 0; i < count; i += 4) {
    const bits = v128.load16x4_u(2 * i, A);
    const magnitude = v128.and(bits, magnitudeBits);
    // The exponent of an infinity needs the bias twice.
    const normal = i32x4.add(i32x4.add(i32x4.shl(magnitude, 13), bias), v128.and(bias, i32x4.eq(magnitude, infinity)));
    const unsigned = v128.bitselect(
      f32x4.mul(f32x4.convert_i32x4_s(magnitude), smallest),
      normal,
      i32x4.lt_s(magnitude, smallestNormal),
    );
    const signed = v128.or(unsigned, i32x4.shl(v128.xor(bits, magnitude), 16));
    v128.store(4 * i, v128.bitselect(quietNaN, signed, i32x4.gt_s(magnitude, infinity)), OUT);
  }
}

/** Stores the low byte of each lane. */
function storeBytes(i: i32, lanes: v128): void {
  v128.store32_lane(i, i8x16.shuffle(lanes, lanes, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12), 0, OUT);
}

/** Four float32 from `i` on, cut to integers. One that does not fit 32 bits is a multiple of 256, and gives a low byte of 0. */
function lowBytesAt(i: i32, limit: v128, lowByte: v128): v128 {
  const values = v128.load(4 * i, A);
  return v128.and(v128.and(i32x4.trunc_sat_f32x4_s(values), lowByte), f32x4.lt(values, limit));
}

export function float32_uint8(count: i32): void {
  // V8 builds a constant vector again at each use, so these come from memory.
  store<f32>(0, 2147483648, TABLE);
  store<i32>(4, 255, TABLE);
  const limit = v128.load32_splat(0, TABLE);
  const lowByte = v128.load32_splat(4, TABLE);
  for (let i = 0; i < count; i += 8) {
    const shorts = i16x8.narrow_i32x4_s(
      inline.always(lowBytesAt(i, limit, lowByte)),
      inline.always(lowBytesAt(i + 4, limit, lowByte)),
    );
    v128.store64_lane(i, i8x16.narrow_i16x8_u(shorts, shorts), 0, OUT);
  }
}

export function float32_uint8c(count: i32): void {
  const most = f32x4.splat(255);
  // Adding 2^23 rounds to the nearest integer, ties to even, and leaves it in the low bits.
  const rounder = f32x4.splat(8388608);
  for (let i = 0; i < count; i += 4) {
    inline.always(storeBytes(i, f32x4.add(f32x4.pmin(f32x4.pmax(f32x4.splat(0), v128.load(4 * i, A)), most), rounder)));
  }
}
