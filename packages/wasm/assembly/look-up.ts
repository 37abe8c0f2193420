import { A, B, OUT } from './regions';

function lookUpWords<Word>(count: i32, shift: i32, size: i32, stride: i32, start: i32, rowBytes: i32): bool {
  for (let i = 0; i < count; i++) {
    let index = load<i32>(i << shift, A);
    if (shift === 3 && load<i32>(8 * i, A + 4) !== index >> 31) return false;
    index += size & (index >> 31);
    if (u32(index) >= u32(size)) return false;
    store<Word>(i * rowBytes, load<Word>(start + index * stride, B), OUT);
  }
  return true;
}

/**
 * Copies the rows of the table in B that the indices in A pick, which have `2 ** shift` bytes each. A row is at most one
 * vector, and the next overwrites any excess. Returns false at an index that is out of bounds.
 */
export function lookUp(count: i32, shift: i32, size: i32, stride: i32, start: i32, rowBytes: i32): bool {
  return rowBytes <= 4
    ? lookUpWords<u32>(count, shift, size, stride, start, rowBytes)
    : lookUpWords<v128>(count, shift, size, stride, start, rowBytes);
}
