// argmax and argmin. The best so far is kept in B, and its index in OUT, from one piece to the next.
import { A, B, OUT } from './regions';

/** The lanes that do not beat `best`. NaN beats everything. */
function holds<T>(seeksMost: bool, values: v128, best: v128): v128 {
  return seeksMost ? v128.le<T>(values, best) : v128.ge<T>(values, best);
}

/** Whether none of 64 bytes of elements does. */
function blockHolds<T>(seeksMost: bool, at: i32, best: v128): bool {
  const a = inline.always(holds<T>(seeksMost, v128.load(at), best));
  const b = inline.always(holds<T>(seeksMost, v128.load(at, 16), best));
  const c = inline.always(holds<T>(seeksMost, v128.load(at, 32), best));
  const d = inline.always(holds<T>(seeksMost, v128.load(at, 48), best));
  return i8x16.bitmask(v128.and(v128.and(a, b), v128.and(c, d))) === 0xffff;
}

/** Goes on along each column in A, which starts at the index `first`. */
export function seekAlong<T>(seeksMost: bool, columns: i32, length: i32, first: i32): void {
  const block = 64 / sizeof<T>();
  for (let column = 0; column < columns; column++) {
    const from = A + column * length * sizeof<T>();
    const end = from + length * sizeof<T>();
    let best = load<T>(first === 0 ? from : B + 8 * column);
    if (first === 0) store<i32>(4 * column, 0, OUT);
    // An element that the last one beats cannot win, nor can any that is no better. That passes over most of a sorted column.
    const last = load<T>(end - sizeof<T>());
    const late = load<T>(max(from, end - 64));
    if (seeksMost ? last > late && late > best : last < late && late < best) best = late;
    for (let start = 0; start < length && best === best; start += block) {
      // Few blocks hold a new best, so the rest are passed over in vectors.
      const bar = v128.splat<T>(best);
      let at = from + start * sizeof<T>();
      while (at < end && inline.always(blockHolds<T>(seeksMost, at, bar))) at += 64;
      start = (at - from) / sizeof<T>();
      for (let i = start; i < min(start + block, length) && best === best; i++) {
        const value = load<T>(from + i * sizeof<T>());
        if (seeksMost ? value <= best : value >= best) continue;
        best = value;
        store<i32>(4 * column, first + i, OUT);
      }
    }
    store<T>(8 * column, best, B);
  }
}

/** Takes in the elements at `index` of many columns, side by side at `from` in A. They are as wide as an index. */
function seekAcross<T>(seeksMost: bool, from: i32, index: i32, count: i32): void {
  for (let at = 0; at < 4 * count; at += 16) {
    const values = v128.load(from + at, A);
    const best = v128.load(at, B);
    const stays = v128.or(inline.always(holds<T>(seeksMost, values, best)), v128.ne<T>(best, best));
    v128.store(at, v128.bitselect(best, values, stays), B);
    // Indices only grow, and a maximum takes fewer instructions than a choice.
    v128.store(at, i32x4.max_s(v128.load(at, OUT), v128.andnot(i32x4.splat(index), stays)), OUT);
  }
}

export function seekInRows<T>(seeksMost: bool, columns: i32, length: i32, first: i32): void {
  // The first row is the best so far.
  if (first === 0) {
    memory.copy(B, A, 4 * columns);
    memory.fill(OUT, 0, 4 * columns);
  }
  for (let row = i32(first === 0); row < length; row++) {
    inline.always(seekAcross<T>(seeksMost, 4 * row * columns, first + row, columns));
  }
}
