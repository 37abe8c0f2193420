import { B, C, OUT } from './regions';

function copyRow<Word>(to: i32, at: i32, skipped: i32): void {
  store<Word>(to, load<Word>(load<i32>(at + skipped, C), B), OUT);
}

function lookUpWords<Word>(count: i32, rowBytes: i32): void {
  for (let at = 0, to = 0; at < 4 * count; at += 16, to += 4 * rowBytes) {
    inline.always(copyRow<Word>(to, at, 0));
    inline.always(copyRow<Word>(to + rowBytes, at, 4));
    inline.always(copyRow<Word>(to + 2 * rowBytes, at, 8));
    inline.always(copyRow<Word>(to + 3 * rowBytes, at, 12));
  }
}

/** Copies the rows of the table in B that lie at the offsets in C. A row is at most one vector, and the next overwrites any excess. */
export function lookUp(count: i32, rowBytes: i32): void {
  if (rowBytes <= 4) lookUpWords<u32>(count, rowBytes);
  else lookUpWords<v128>(count, rowBytes);
}
