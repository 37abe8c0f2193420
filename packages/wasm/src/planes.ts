import type { Kernel, Rows, Workspace } from './workspace.js';

/** A smaller plane of rows does not repay being copied in and out by itself. */
export const LEAST_IN_PLANE = 1024;

/** What a kernel is told of each operand. A scalar stays, so the kernel reads the same few vectors of it in each pass. */
export const MOVES = -1;
export const STAYS = 0;
export const MOST_IN_PASS = 64;

/** Runs a kernel on `rows` rows of `length` elements, a tile at a time. The result comes first, and its rows are dense. With no kernel, it is a copy. */
export function runPlane(
  workspace: Workspace,
  kernel: Kernel | undefined,
  all: readonly Rows[],
  rows: number,
  length: number,
): void {
  const { A, B, C, OUT } = workspace.at;
  const regions = [OUT, kernel ? A : OUT, B, C];
  const room = workspace.pieceBytes / Math.max(...all.map(({ view }) => view.bytes));
  const tallest = Math.floor(room / length) || 1;
  const moves = all.map(({ step, rowStride }) =>
    kernel && step === 0 && (rowStride === 0 || rows === 1) ? STAYS : MOVES,
  );
  for (let top = 0; top < rows; top += tallest) {
    for (let left = 0; left < length; left += room) {
      const height = Math.min(tallest, rows - top);
      const width = Math.min(room, length - left);
      for (let i = 1; i < all.length; i++) {
        const { offset, step, rowStride } = all[i];
        // What is the same for every tile is laid out only once.
        const isSteady = (step === 0 || length <= room) && (rowStride === 0 || rows === 1);
        if (top + left > 0 && isSteady) continue;
        if (moves[i] === STAYS) workspace.putRows(regions[i], all[i], offset, 1, MOST_IN_PASS);
        else workspace.putRows(regions[i], all[i], offset + top * rowStride + left * step, height, width);
      }
      kernel?.(height * width, moves[1], moves[2] ?? STAYS, moves[3] ?? STAYS);
      const { view, offset, rowStride } = all[0];
      // Rows that lie end to end go out as one.
      const together = rowStride === length ? height : 1;
      for (let row = 0; row < height; row += together) {
        workspace.take(OUT + row * width * view.bytes, view, offset + (top + row) * rowStride + left, together * width);
      }
    }
  }
}
