// The add-on's network.cc and sort.cc explain these two ways to sort.
import { A, B, C } from './regions';

/** The columns that are sorted together fill this many bytes of each row. */
const STRIP: i32 = 32;

function exchange<T>(low: i32, high: i32): void {
  const a = v128.load(low, C);
  const b = v128.load(high, C);
  v128.store(low, isFloat<T>() ? v128.pmin<T>(a, b) : v128.min<T>(a, b), C);
  v128.store(high, isFloat<T>() ? v128.pmax<T>(a, b) : v128.max<T>(a, b), C);
}

function sortRows<T>(length: i32): void {
  const end = STRIP * length;
  const top = STRIP << (31 - clz(max(length - 1, 1)));
  for (let bit = top; bit >= STRIP; bit >>= 1) {
    for (let span = 2 * top, wanted = 0, gap = bit; span > bit; span >>= 1, wanted = bit, gap = span - bit) {
      for (let i = wanted; i + gap < end; i += STRIP, i += (i ^ wanted) & bit) {
        inline.always(exchange<T>(i, i + gap));
        inline.always(exchange<T>(i + 16, i + gap + 16));
      }
    }
  }
}

function hasUnlikeTies<T>(bytes: i32): bool {
  const sign = v128.splat<T>(<T>-0.0);
  let found = i32x4.splat(0);
  for (let i = 0; i < bytes; i += 16) {
    const values = v128.load(i, A);
    const isNegativeZero = sizeof<T>() === 4 ? i32x4.eq(values, sign) : i64x2.eq(values, sign);
    found = v128.or(found, v128.or(v128.ne<T>(values, values), isNegativeZero));
  }
  return v128.any_true(found);
}

function copyStrip(to: i32, toStep: i32, from: i32, fromStep: i32, length: i32): void {
  for (; length > 0; length--, to += toStep, from += fromStep) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
  }
}

/** Sorts each column of `length` rows of `count` in A, unless a row is narrower than a strip. The last strip steps back. */
function sortSideBySide<T>(length: i32, count: i32): bool {
  const rowBytes = count * sizeof<T>();
  v128.store(length * rowBytes, i32x4.splat(0), A);
  if (rowBytes < STRIP) return false;
  if (isFloat<T>()) if (hasUnlikeTies<T>(length * rowBytes)) return false;
  for (let left = 0; left < rowBytes; left += STRIP) {
    const start = A + min(left, rowBytes - STRIP);
    copyStrip(C, STRIP, start, rowBytes, length);
    sortRows<T>(length);
    copyStrip(start, rowBytes, C, STRIP, length);
  }
  return true;
}

export function sortSideBySide_uint8(length: i32, count: i32): bool {
  return sortSideBySide<u8>(length, count);
}

export function sortSideBySide_int16(length: i32, count: i32): bool {
  return sortSideBySide<i16>(length, count);
}

export function sortSideBySide_uint16(length: i32, count: i32): bool {
  return sortSideBySide<u16>(length, count);
}

export function sortSideBySide_int32(length: i32, count: i32): bool {
  return sortSideBySide<i32>(length, count);
}

export function sortSideBySide_float32(length: i32, count: i32): bool {
  return sortSideBySide<f32>(length, count);
}

export function sortSideBySide_float64(length: i32, count: i32): bool {
  return sortSideBySide<f64>(length, count);
}

/** Sorts the pairs in A by radix, and returns where they are then: in A or in B. */
export function sortPairs(count: i32): i32 {
  const end = 8 * count;
  let least = load<i32>(A);
  let most = least;
  let descents = 0;
  for (let i = 8; i < end; i += 8) {
    const key = load<i32>(i, A);
    descents |= i32(key < load<i32>(i - 8, A));
    least = min(least, key);
    most = max(most, key);
  }
  if (descents === 0) return A;
  const bits = 32 - clz(most - least);
  const mostBits = min(32 - clz(count), 11);
  const passes = (bits + mostBits - 1) / mostBits;
  const digitBits = (bits + passes - 1) / passes;
  const mask = (1 << digitBits) - 1;
  let from = A;
  for (let shift = 0; shift < bits; shift += digitBits, from = A + B - from) {
    for (let digit = 0; digit <= mask; digit += 4) v128.store(4 * digit, i32x4.splat(0), C);
    for (let i = from; i < from + end; i += 8) {
      const bucket = 4 * (((load<i32>(i) - least) >>> shift) & mask);
      store<i32>(bucket, load<i32>(bucket, C) + 8, C);
    }
    for (let bucket = 0, place = A + B - from; bucket <= 4 * mask; bucket += 4) {
      const size = load<i32>(bucket, C);
      store<i32>(bucket, place, C);
      place += size;
    }
    for (let i = from; i < from + end; i += 8) {
      const pair = load<i64>(i);
      const bucket = 4 * (((i32(pair) - least) >>> shift) & mask);
      const place = load<i32>(bucket, C);
      store<i32>(bucket, place + 8, C);
      store<i64>(place, pair);
    }
  }
  return from;
}
