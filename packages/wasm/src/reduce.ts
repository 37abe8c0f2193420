import type { Lines, Reduction } from '@ndkit/core-kernel';
import { inPieces, type Stage } from './stage.js';

/** Staging a shorter run costs more than reducing it in JavaScript. */
const SHORTEST_RUN = 128;

export function reduce(
  stage: Stage,
  reduction: Reduction,
  lines: Lines,
  result: Int32Array,
  at: number,
): true | undefined {
  const { store, offset, length, step, columns, jump } = lines;
  const isAlong = step === 1 && length >= SHORTEST_RUN;
  if (store.dtype !== 'float32' || !(isAlong || (jump === 1 && columns >= SHORTEST_RUN))) return undefined;
  const { A, OUT } = stage.at;
  const seeksMost = Number(reduction === 'argmax');
  const most = stage.room / store.bytes;
  const found = new Int32Array(stage.heap.buffer, OUT, most);
  if (isAlong) {
    for (let column = 0; column < columns; column++) {
      inPieces(length, most, (start, count) => {
        stage.put(A, store, offset + column * jump + start, count);
        stage.kernels.seekAlong(seeksMost, start, count);
      });
      result[at + column] = found[0];
    }
    return true;
  }
  inPieces(columns, most, (left, count) => {
    for (let i = 0; i < length; i++) {
      stage.put(A, store, offset + i * step + left, count);
      stage.kernels.seekAcross(seeksMost, i, count);
    }
    result.set(found.subarray(0, count), at + left);
  });
  return true;
}
