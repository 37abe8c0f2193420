import { A, B, OUT } from './regions';

/** Lays rows that start `rowStride` bytes apart in OUT end to end from `to` on. Each repeats its first element if `repeatedBytes` is not 0. */
export function joinRows(to: i32, rows: i32, rowBytes: i32, rowStride: i32, repeatedBytes: i32): void {
  const firstElement = v128.and(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    i8x16.splat(<i8>repeatedBytes - 1),
  );
  for (let from = OUT; rows > 0; rows--, to += rowBytes, from += rowStride) {
    if (repeatedBytes === 0) for (let i = 0; i < rowBytes; i += 16) v128.store(to + i, v128.load(from + i));
    else {
      for (let i = 0, all = i8x16.swizzle(v128.load(from), firstElement); i < rowBytes; i += 16) {
        v128.store(to + i, all);
      }
    }
  }
}

/**
 * Adds `base`, and the offset of each index in A, to those in B or, if they are the first, to none. The indices are `step`
 * bytes apart. Returns false at one that is out of bounds.
 */
export function addOffsets(
  count: i32,
  step: i32,
  isLong: bool,
  size: i32,
  stride: i32,
  isFirst: bool,
  base: i32,
): bool {
  const kept = isFirst ? 0 : -1;
  for (let i = 0, from = 0; i < 4 * count; i += 4, from += step) {
    let index = load<i32>(from, A);
    if (isLong && load<i32>(from, A + 4) !== index >> 31) return false;
    index += size & (index >> 31);
    if (u32(index) >= u32(size)) return false;
    store<i32>(i, (load<i32>(i, B) & kept) + base + index * stride, B);
  }
  return true;
}
