import { A, B, OUT } from './regions';

/** One bit for each of 16 entries of the mask in A that is true and comes before `count`. */
function bitsAt(i: i32, count: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(i, A), i8x16.splat(0))) & ((1 << min(count - i, 16)) - 1);
}

/** Zeros after the mask fill its last vectors. A piece is too short to overflow the totals' 16 bits. */
export function countTrue(count: i32): i32 {
  const ones = i8x16.splat(1);
  let totals = i32x4.splat(0);
  v128.store(count, totals, A);
  v128.store(count, totals, A + 16);
  for (let i = 0; i < count; i += 32) {
    const truths = i8x16.add(i8x16.min_u(v128.load(i, A), ones), i8x16.min_u(v128.load(i, A + 16), ones));
    totals = i16x8.add(totals, i16x8.extadd_pairwise_i8x16_u(truths));
  }
  let total = 0;
  v128.store(0, totals, A);
  for (let i = 0; i < 16; i += 2) total += load<u16>(i, A);
  return total;
}

/** Writes `first` plus the position of each true entry in A to OUT, and returns how many. */
export function listTrue(count: i32, first: i32): i32 {
  let end = 0;
  for (let i = 0; i < count; i += 32) {
    const high = i + 16 < count ? inline.always(bitsAt(i + 16, count)) : 0;
    for (let bits = inline.always(bitsAt(i, count)) | (high << 16); bits !== 0; bits &= bits - 1, end += 4) {
      store<i32>(end, first + i + ctz(bits), OUT);
    }
  }
  return end / 4;
}

/** Adds the true entries in each column of `length` rows in A to the counts in OUT. */
export function countAcross_bool(columns: i32, length: i32): void {
  for (let row = 0; row < length * columns; row += columns) {
    for (let i = 0; i < columns; i += 4) {
      const isTrue = i32x4.ne(i32x4.extend_low_i16x8_u(v128.load8x8_u(row + i, A)), i32x4.splat(0));
      v128.store(4 * i, i32x4.sub(v128.load(4 * i, OUT), isTrue), OUT);
    }
  }
}

function compress<Word>(count: i32): i32 {
  let kept = 0;
  // Every element is written, and kept only if it is chosen. A branch would be mispredicted on a random mask.
  for (let i = 0; i < count; i++) {
    store<Word>(kept * sizeof<Word>(), load<Word>(i * sizeof<Word>(), B), OUT);
    kept += i32(load<u8>(i, A) !== 0);
  }
  return kept;
}

/** Keeps the elements of B, of `2 ** shift` bytes, where the mask is true. Returns how many. */
export function keep(shift: i32, count: i32): i32 {
  return shift === 0
    ? compress<u8>(count)
    : shift === 1
      ? compress<u16>(count)
      : shift === 2
        ? compress<u32>(count)
        : compress<u64>(count);
}
