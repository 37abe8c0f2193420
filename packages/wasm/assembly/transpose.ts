// Transposes square blocks of one vector a side. Interleaving the two halves of N vectors, log2(N) times over, transposes them.
import { TABLE, C } from './regions';

const TILE: i32 = 256;

/** Where a tile's columns are in the source and its rows in the target, and a block that is half done. */
const COLUMNS: i32 = C;
const ROWS: i32 = COLUMNS + 4 * TILE;
const HALFWAY: i32 = TABLE;

function zipLow<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 1) return v128.shuffle<u8>(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  if (sizeof<T>() === 2) return v128.shuffle<u16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
  return sizeof<T>() === 4 ? v128.shuffle<u32>(a, b, 0, 4, 1, 5) : v128.shuffle<u64>(a, b, 0, 2);
}

function zipHigh<T>(a: v128, b: v128): v128 {
  if (sizeof<T>() === 1) return v128.shuffle<u8>(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  if (sizeof<T>() === 2) return v128.shuffle<u16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
  return sizeof<T>() === 4 ? v128.shuffle<u32>(a, b, 2, 6, 3, 7) : v128.shuffle<u64>(a, b, 1, 3);
}

/** The address of a block's vector `i`: by a list of offsets or, if it is not `isListed`, in a row from `base`. */
function placeOf(isListed: bool, base: i32, offsets: i32, i: i32): i32 {
  return base + (isListed ? load<i32>(offsets + 4 * i) : 16 * i);
}

/** Part `i` of one round of interleaving, or of two at once. Only the first round reads by a list, and only the last writes by one. */
function zip<T>(isTwice: bool, isFirst: bool, isLast: bool, i: i32, to: i32, rows: i32, from: i32, columns: i32): void {
  const gap = (16 / sizeof<T>()) >> (isTwice ? 2 : 1);
  const a = v128.load(inline.always(placeOf(isFirst, from, columns, i)));
  const b = v128.load(inline.always(placeOf(isFirst, from, columns, i + gap)));
  if (!isTwice) {
    v128.store(inline.always(placeOf(isLast, to, rows, 2 * i)), inline.always(zipLow<T>(a, b)));
    v128.store(inline.always(placeOf(isLast, to, rows, 2 * i + 1)), inline.always(zipHigh<T>(a, b)));
    return;
  }
  const c = v128.load(inline.always(placeOf(isFirst, from, columns, i + 2 * gap)));
  const d = v128.load(inline.always(placeOf(isFirst, from, columns, i + 3 * gap)));
  const evenLow = inline.always(zipLow<T>(a, c));
  const evenHigh = inline.always(zipHigh<T>(a, c));
  const oddLow = inline.always(zipLow<T>(b, d));
  const oddHigh = inline.always(zipHigh<T>(b, d));
  v128.store(inline.always(placeOf(isLast, to, rows, 4 * i)), inline.always(zipLow<T>(evenLow, oddLow)));
  v128.store(inline.always(placeOf(isLast, to, rows, 4 * i + 1)), inline.always(zipHigh<T>(evenLow, oddLow)));
  v128.store(inline.always(placeOf(isLast, to, rows, 4 * i + 2)), inline.always(zipLow<T>(evenHigh, oddHigh)));
  v128.store(inline.always(placeOf(isLast, to, rows, 4 * i + 3)), inline.always(zipHigh<T>(evenHigh, oddHigh)));
}

/** All the parts of a round, of which there are one, two or four. */
function zipAll<T>(isTwice: bool, isFirst: bool, isLast: bool, to: i32, rows: i32, from: i32, columns: i32): void {
  const parts = (16 / sizeof<T>()) >> (isTwice ? 2 : 1);
  inline.always(zip<T>(isTwice, isFirst, isLast, 0, to, rows, from, columns));
  if (parts > 1) inline.always(zip<T>(isTwice, isFirst, isLast, 1, to, rows, from, columns));
  if (parts > 2) inline.always(zip<T>(isTwice, isFirst, isLast, 2, to, rows, from, columns));
  if (parts > 2) inline.always(zip<T>(isTwice, isFirst, isLast, 3, to, rows, from, columns));
}

/** The blocks at the far edges step back to end with the tile. */
function transposeTile<T>(to: i32, from: i32, width: i32, height: i32): void {
  const side = 16 / sizeof<T>();
  for (let top = 0; top < height; top += side) {
    const row = min(top, height - side);
    const source = from + row * sizeof<T>();
    const rows = ROWS + 4 * row;
    for (let left = 0; left < width; left += side) {
      const column = min(left, width - side);
      const target = to + column * sizeof<T>();
      const columns = COLUMNS + 4 * column;
      if (sizeof<T>() >= 4) inline.always(zipAll<T>(sizeof<T>() === 4, true, true, target, rows, source, columns));
      else {
        inline.always(zipAll<T>(true, true, false, HALFWAY, 0, source, columns));
        inline.always(zipAll<T>(sizeof<T>() === 1, false, true, target, rows, HALFWAY, 0));
      }
    }
  }
}

/**
 * Lists where some places of two axes are, which count as one long axis, and returns what is to be added to each.
 * With no outer axis, the list for the first tile serves them all.
 */
function listOffsets(
  list: i32,
  first: i32,
  count: i32,
  innerSize: i32,
  innerStride: i32,
  outerStride: i32,
  size: i32,
): i32 {
  if (first > 0 && innerSize === size) return first * innerStride;
  let place = first % innerSize;
  let start = (first / innerSize) * outerStride;
  for (let i = 0; i < count; i++) {
    store<i32>(list + 4 * i, start + place * innerStride);
    if (++place < innerSize) continue;
    place = 0;
    start += outerStride;
  }
  return 0;
}

/**
 * Copies `rows` that are contiguous in the target, by `columns` that are contiguous in the source. There are enough of each
 * for a block. Each is two axes, given by the inner one's size and their two strides on the other side.
 */
export function transpose(
  bytes: i32,
  to: i32,
  from: i32,
  rows: i32,
  innerRows: i32,
  innerRowStride: i32,
  outerRowStride: i32,
  columns: i32,
  innerColumns: i32,
  innerColumnStride: i32,
  outerColumnStride: i32,
): void {
  const side = 16 / bytes;
  for (let nextTop = 0; nextTop < rows; nextTop += TILE) {
    const top = min(nextTop, rows - side);
    const height = min(TILE, rows - top);
    const down = listOffsets(ROWS, top, height, innerRows, innerRowStride, outerRowStride, rows);
    for (let nextLeft = 0; nextLeft < columns; nextLeft += TILE) {
      const left = min(nextLeft, columns - side);
      const width = min(TILE, columns - left);
      const across = listOffsets(COLUMNS, left, width, innerColumns, innerColumnStride, outerColumnStride, columns);
      const target = to + down + left * bytes;
      const source = from + across + top * bytes;
      if (bytes === 1) transposeTile<u8>(target, source, width, height);
      else if (bytes === 2) transposeTile<u16>(target, source, width, height);
      else if (bytes === 4) transposeTile<u32>(target, source, width, height);
      else transposeTile<u64>(target, source, width, height);
    }
  }
}
