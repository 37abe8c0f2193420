import { A, B, C, OUT } from './regions';

// As OPERATIONS in accelerator.ts.
const EQUAL = 0;
const NOT_EQUAL = 1;
const LESS = 2;
const LESS_EQUAL = 3;
const AND = 5;
const OR = 6;

/** The lanes of one vector that pass a test, as all ones. */
function test<T>(operation: i32, at: i32): v128 {
  const a = v128.load(at, A);
  const b = v128.load(at, B);
  if (operation === LESS) return v128.lt<T>(a, b);
  if (operation === LESS_EQUAL) return v128.le<T>(a, b);
  if (operation === EQUAL) return v128.eq<T>(a, b);
  if (operation === NOT_EQUAL) return v128.ne<T>(a, b);
  return v128.eq<T>(v128.sub<T>(a, a), i32x4.splat(0));
}

// Each of these tests 4, 8 or 16 elements, and narrows the answers to fill one vector.

function testFour<T>(operation: i32, at: i32): v128 {
  const first = inline.always(test<T>(operation, at));
  return sizeof<T>() === 4 ? first : v128.shuffle<i32>(first, inline.always(test<T>(operation, at + 16)), 0, 2, 4, 6);
}

function testEight<T>(operation: i32, at: i32): v128 {
  if (sizeof<T>() === 2) return inline.always(test<T>(operation, at));
  return v128.narrow<i32>(
    inline.always(testFour<T>(operation, at)),
    inline.always(testFour<T>(operation, at + 4 * sizeof<T>())),
  );
}

function compare<T>(operation: i32, count: i32): void {
  for (let i = 0; i < count; i += 16) {
    const at = i * sizeof<T>();
    const passed =
      sizeof<T>() === 1
        ? inline.always(test<T>(operation, at))
        : v128.narrow<i16>(
            inline.always(testEight<T>(operation, at)),
            inline.always(testEight<T>(operation, at + 8 * sizeof<T>())),
          );
    v128.store(i, i8x16.neg(passed), OUT);
  }
}

export function compare_uint8(operation: i32, count: i32): void {
  compare<u8>(operation, count);
}

export function compare_int16(operation: i32, count: i32): void {
  compare<i16>(operation, count);
}

export function compare_uint16(operation: i32, count: i32): void {
  compare<u16>(operation, count);
}

export function compare_int32(operation: i32, count: i32): void {
  compare<i32>(operation, count);
}

export function compare_float32(operation: i32, count: i32): void {
  compare<f32>(operation, count);
}

export function compare_float64(operation: i32, count: i32): void {
  compare<f64>(operation, count);
}

export function connect(operation: i32, count: i32): void {
  const one = i8x16.splat(1);
  for (let i = 0; i < count; i += 16) {
    const a = i8x16.min_u(v128.load(i, A), one);
    const b = i8x16.min_u(v128.load(i, B), one);
    v128.store(i, operation === AND ? v128.and(a, b) : operation === OR ? v128.or(a, b) : v128.xor(a, b), OUT);
  }
}

/** Takes B where A's byte is not 0, and C elsewhere, for elements of `2 ** shift` bytes. */
export function choose(shift: i32, count: i32): void {
  // Repeats each of the mask's first bytes across its element.
  const spread = i8x16.shr_u(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), shift);
  for (let at = 0; at < count << shift; at += 16) {
    const isFalse = i8x16.eq(i8x16.swizzle(v128.load(at >> shift, A), spread), i8x16.splat(0));
    v128.store(at, v128.bitselect(v128.load(at, C), v128.load(at, B), isFalse), OUT);
  }
}

function loadTwo<T>(i: i32): v128 {
  const at = i * sizeof<T>();
  if (isFloat<T>()) return sizeof<T>() === 8 ? v128.load(at, A) : f64x2.promote_low_f32x4(v128.load64_zero(at, A));
  if (sizeof<T>() === 2) return f64x2.convert_low_i32x4_s(v128.load16x4_s(at, A));
  return f64x2.convert_low_i32x4_s(i32x4.extend_low_i16x8_u(v128.load8x8_u(at, A)));
}

function rescale<T>(isSingle: bool, count: i32): void {
  for (let i = 0; i < count; i += 2) {
    const result = f64x2.add(f64x2.mul(inline.always(loadTwo<T>(i)), v128.load(8 * i, B)), v128.load(8 * i, C));
    if (isSingle) v128.store64_lane(4 * i, f32x4.demote_f64x2_zero(result), 0, OUT);
    else v128.store(8 * i, result, OUT);
  }
}

export function rescale_uint8(isSingle: bool, count: i32): void {
  rescale<u8>(isSingle, count);
}

export function rescale_int16(isSingle: bool, count: i32): void {
  rescale<i16>(isSingle, count);
}

export function rescale_float32(isSingle: bool, count: i32): void {
  rescale<f32>(isSingle, count);
}

export function rescale_float64(isSingle: bool, count: i32): void {
  rescale<f64>(isSingle, count);
}
