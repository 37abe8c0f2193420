import { TABLE } from './regions';

/**
 * One kernel for every small pattern of bytes. Each vector that it stores is picked from up to four that it loads. The
 * table holds the picks from each, their distances, and then which bytes to write of a row's other vectors and of its last.
 */
export function shuffle(
  to: i32,
  from: i32,
  count: i32,
  toStep: i32,
  fromStep: i32,
  rows: i32,
  toRow: i32,
  fromRow: i32,
  loads: i32,
  hasGaps: bool,
): void {
  // An index outside a vector selects zero.
  const first = v128.load(TABLE);
  const second = v128.load(TABLE, 16);
  const third = v128.load(TABLE, 32);
  const fourth = v128.load(TABLE, 48);
  const toSecond = load<i32>(TABLE, 68);
  const toThird = load<i32>(TABLE, 72);
  const toFourth = load<i32>(TABLE, 76);
  for (from += load<i32>(TABLE, 64); rows > 0; rows--, to += toRow, from += fromRow) {
    for (let left = count, target = to, source = from; left > 0; left--, target += toStep, source += fromStep) {
      let bytes = i8x16.swizzle(v128.load(source), first);
      // Nested, so that the commonest patterns pass the fewest tests.
      if (loads > 1) {
        bytes = v128.or(bytes, i8x16.swizzle(v128.load(source + toSecond), second));
        if (loads > 2) {
          bytes = v128.or(bytes, i8x16.swizzle(v128.load(source + toThird), third));
          if (loads > 3) bytes = v128.or(bytes, i8x16.swizzle(v128.load(source + toFourth), fourth));
        }
      }
      if (hasGaps) bytes = v128.bitselect(bytes, v128.load(target), v128.load(TABLE + (left > 1 ? 80 : 96)));
      v128.store(target, bytes);
    }
  }
}
