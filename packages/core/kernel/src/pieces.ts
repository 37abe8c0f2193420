import { PIECE } from '@ndkit/core-buffers';
import { countOf, type Layout, planeOf, rangeOf } from '@ndkit/core-layout';

/**
 * Cuts the first layout into pieces of at most `most` elements, each a stretch of the row-major order. The others begin
 * with its axes, and are cut alike.
 */
export function forEachPiece(
  layouts: readonly Layout[],
  visit: (pieces: readonly Layout[]) => void,
  most = PIECE,
): void {
  const { shape } = layouts[0];
  const count = countOf(shape);
  if (count <= most) return visit(layouts);
  const rows = Math.floor(most / (count / shape[0]));
  for (let start = 0; start < shape[0]; start += rows || 1) {
    if (rows > 0) visit(layouts.map((x) => rangeOf(x, 0, start, Math.min(rows, shape[0] - start))));
    else {
      forEachPiece(
        layouts.map((x) => planeOf(x, 0, start)),
        visit,
        most,
      );
    }
  }
}
