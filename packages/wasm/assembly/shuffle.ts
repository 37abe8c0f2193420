import { A, B, OUT, TABLE } from './regions';

/**
 * One kernel for every small pattern of bytes. Each of `count` times, it picks 16 bytes by the table from a window of
 * `loads` vectors in B, and stores them in A.
 */
export function shuffle(count: i32, from: i32, fromStep: i32, toStep: i32, loads: i32): void {
  // An index outside a vector selects zero.
  const first = v128.load(TABLE);
  const second = i8x16.sub(first, i8x16.splat(16));
  const third = i8x16.sub(first, i8x16.splat(32));
  const fourth = i8x16.sub(first, i8x16.splat(48));
  for (let to = 0; count > 0; count--, from += fromStep, to += toStep) {
    let bytes = i8x16.swizzle(v128.load(B + from), first);
    if (loads > 1) bytes = v128.or(bytes, i8x16.swizzle(v128.load(B + from, 16), second));
    if (loads > 2) bytes = v128.or(bytes, i8x16.swizzle(v128.load(B + from, 32), third));
    if (loads > 3) bytes = v128.or(bytes, i8x16.swizzle(v128.load(B + from, 48), fourth));
    v128.store(to, bytes, A);
  }
}

/**
 * Copies the rows of the table in B that the indices in A pick. A row is at most one vector, and the next overwrites the
 * excess. Returns false at an index that is out of bounds.
 */
export function lookUp(count: i32, size: i32, stride: i32, rowBytes: i32): bool {
  for (let i = 0; i < count; i++) {
    let index = load<i32>(4 * i, A);
    index += size & (index >> 31);
    if (u32(index) >= u32(size)) return false;
    v128.store(i * rowBytes, v128.load(index * stride, B), OUT);
  }
  return true;
}
