import { byteIndices } from './lanes';
import { A, C } from './regions';

/** Every other element of two vectors, or one vector backwards. These fixed shuffles are twice as fast as a pick by indices. */
function joinWords<T>(to: i32, end: i32, from: i32, isBackwards: bool): void {
  for (; isBackwards && to < end; to += 16, from -= 16) {
    const a = v128.load(from);
    v128.store(to, sizeof<T>() === 4 ? v128.shuffle<u32>(a, a, 3, 2, 1, 0) : v128.shuffle<u64>(a, a, 1, 0));
  }
  for (; to < end; to += 16, from += 32) {
    const a = v128.load(from);
    const b = v128.load(from, 16);
    v128.store(to, sizeof<T>() === 4 ? v128.shuffle<u32>(a, b, 0, 2, 4, 6) : v128.shuffle<u64>(a, b, 0, 2));
  }
}

/** Lays rows end to end. Their elements have `bytes` bytes, and are from -4 to 4 of them apart. */
export function joinRows(to: i32, from: i32, rows: i32, rowBytes: i32, rowStride: i32, step: i32, bytes: i32): void {
  // Each vector is picked from as many as the step is long. An index outside a vector selects zero.
  const inElement = i8x16.splat(<i8>bytes - 1);
  const indices = inline.always(byteIndices());
  const starts = v128.andnot(v128.xor(indices, i8x16.splat(step < 0 ? 15 : 0)), inElement);
  const first = v128.or(i16x8.mul(starts, i16x8.splat(<i16>abs(step))), v128.and(indices, inElement));
  const second = i8x16.sub(first, i8x16.splat(16));
  const third = i8x16.sub(second, i8x16.splat(16));
  const fourth = i8x16.sub(third, i8x16.splat(16));
  for (from += min(step, 0) * (16 - bytes); rows > 0; rows--, to += rowBytes, from += rowStride) {
    if (step === 1) for (let i = 0; i < rowBytes; i += 16) v128.store(to + i, v128.load(from + i));
    else if (step === 0) {
      for (let i = 0, all = i8x16.swizzle(v128.load(from), first); i < rowBytes; i += 16) v128.store(to + i, all);
    } else if (bytes >= 4 && (step === -1 || step === 2)) {
      if (bytes === 4) joinWords<u32>(to, to + rowBytes, from, step < 0);
      else joinWords<u64>(to, to + rowBytes, from, step < 0);
    } else {
      for (let i = 0, at = from; i < rowBytes; i += 16, at += 16 * step) {
        let picked = v128.or(i8x16.swizzle(v128.load(at), first), i8x16.swizzle(v128.load(at, 16), second));
        if (abs(step) > 2) picked = v128.or(picked, i8x16.swizzle(v128.load(at, 32), third));
        if (abs(step) > 3) picked = v128.or(picked, i8x16.swizzle(v128.load(at, 48), fourth));
        v128.store(to + i, picked);
      }
    }
  }
}

/**
 * Adds `base`, and the offset of each index in A, to those in C or, if they are the first, to none. The indices are `step`
 * bytes apart. Returns false if one is out of bounds.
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
  const kept = i32x4.splat(isFirst ? 0 : -1);
  const sizes = i32x4.splat(size);
  const strides = i32x4.splat(stride);
  const bases = i32x4.splat(base);
  // The last vector may reach past the indices, so the first of them is put there too.
  for (let i = step === 0 ? 1 : count, bytes = isLong ? 8 : 4, end = i + 3; i < end; i++) {
    store<i64>(i * bytes, load<i64>(A), A);
  }
  let greatest = i32x4.splat(0);
  for (let i = 0, from = 0; i < 4 * count; i += 16, from += 4 * step) {
    let indices = v128.load(from, A);
    if (isLong) {
      const more = v128.load(from, A + 16);
      const highs = v128.shuffle<i32>(indices, more, 1, 3, 5, 7);
      indices = v128.shuffle<i32>(indices, more, 0, 2, 4, 6);
      greatest = v128.or(greatest, i32x4.ne(highs, i32x4.shr_s(indices, 31)));
    }
    // Without a sign, the lesser of the two is the one that counts from the start.
    indices = i32x4.min_u(indices, i32x4.add(indices, sizes));
    greatest = i32x4.max_u(greatest, indices);
    v128.store(i, i32x4.add(i32x4.add(v128.and(v128.load(i, C), kept), bases), i32x4.mul(indices, strides)), C);
  }
  return !v128.any_true(i32x4.ge_u(greatest, sizes));
}
