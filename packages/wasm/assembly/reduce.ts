// argmax and argmin of float32. The best so far is kept in B, and its index in OUT, from one piece to the next.
import { A, B, OUT } from './regions';

/** The lanes that do not beat `best`. NaN beats everything. */
function holds(seeksMost: bool, values: v128, best: v128): v128 {
  return seeksMost ? f32x4.le(values, best) : f32x4.ge(values, best);
}

/** Goes on along the column at `from` in A, which starts at the index `first`. Its best is at `to` in B and OUT. */
function seekAlong(seeksMost: bool, from: i32, to: i32, first: i32, count: i32): void {
  let best = load<f32>(first === 0 ? A + from : B + to);
  if (first === 0) store<i32>(to, 0, OUT);
  for (let start = 0; start < count && best === best; start += 16) {
    // Few blocks hold a new best, so each is first tested in vectors.
    const bar = f32x4.splat(best);
    const at = from + 4 * start;
    const front = v128.and(holds(seeksMost, v128.load(at, A), bar), holds(seeksMost, v128.load(at + 16, A), bar));
    const back = v128.and(holds(seeksMost, v128.load(at + 32, A), bar), holds(seeksMost, v128.load(at + 48, A), bar));
    if (i32x4.all_true(v128.and(front, back))) continue;
    for (let i = start; i < min(start + 16, count) && best === best; i++) {
      const value = load<f32>(from + 4 * i, A);
      if (seeksMost ? value <= best : value >= best) continue;
      best = value;
      store<i32>(to, first + i, OUT);
    }
  }
  store<f32>(to, best, B);
}

/** Takes in the elements at `index` of many columns, side by side at `from` in A. */
function seekAcross(seeksMost: bool, from: i32, index: i32, count: i32): void {
  for (let at = 0; at < 4 * count; at += 16) {
    const values = v128.load(from + at, A);
    const best = v128.load(at, B);
    const stays = index === 0 ? i32x4.splat(0) : v128.or(holds(seeksMost, values, best), f32x4.ne(best, best));
    v128.store(at, v128.bitselect(best, values, stays), B);
    v128.store(at, v128.bitselect(v128.load(at, OUT), i32x4.splat(index), stays), OUT);
  }
}

function seekInColumns(seeksMost: bool, columns: i32, length: i32, first: i32): void {
  for (let column = 0; column < columns; column++) seekAlong(seeksMost, 4 * column * length, 4 * column, first, length);
}

function seekInRows(seeksMost: bool, columns: i32, length: i32, first: i32): void {
  for (let row = 0; row < length; row++) seekAcross(seeksMost, 4 * row * columns, first + row, columns);
}

export function argmaxAlong_float32(columns: i32, length: i32, first: i32): void {
  seekInColumns(true, columns, length, first);
}

export function argminAlong_float32(columns: i32, length: i32, first: i32): void {
  seekInColumns(false, columns, length, first);
}

export function argmaxAcross_float32(columns: i32, length: i32, first: i32): void {
  seekInRows(true, columns, length, first);
}

export function argminAcross_float32(columns: i32, length: i32, first: i32): void {
  seekInRows(false, columns, length, first);
}
