// The template of the gather and scatter loops. generate.js copies it as it does strided.ts.

/** The loops index whichever kind of array they are given. */
export type Cells = Record<number, unknown>;

export type Move = (target: Cells, to: number, source: Cells, from: number) => void;

/** How one side moves: by `step` with each pick, by `stride` with the index picked, and by `along` within a row. */
export interface Side {
  readonly cells: Cells;
  readonly step: number;
  readonly stride: number;
  readonly along: number;
}

/** Returns false at an index outside `[-size, size)`. */
export type PickLoop = (
  target: Side,
  to: number,
  source: Side,
  from: number,
  indices: ArrayLike<number>,
  count: number,
  size: number,
  columns: number,
) => boolean;

export interface Loops {
  readonly move: Move;
  /** One element for each pick. */
  readonly elements: PickLoop;
  /** A row of `columns` for each pick. */
  readonly rows: PickLoop;
}

export const template = (move: Move): Loops => ({
  move,
  elements(targetSide, targetStart, sourceSide, sourceStart, indices, count, size) {
    const target = targetSide.cells;
    const source = sourceSide.cells;
    const toStep = targetSide.step | 0;
    const toStride = targetSide.stride | 0;
    const fromStep = sourceSide.step | 0;
    const fromStride = sourceSide.stride | 0;
    const limit = size | 0;
    let to = targetStart | 0;
    let from = sourceStart | 0;
    for (let i = 0, end = count | 0; i < end; i++, to = (to + toStep) | 0, from = (from + fromStep) | 0) {
      let index = indices[i];
      if (index < 0) index = (index + limit) | 0;
      if (!(index >= 0 && index < limit)) return false;
      move(target, (to + Math.imul(index, toStride)) | 0, source, (from + Math.imul(index, fromStride)) | 0);
    }
    return true;
  },
  rows(targetSide, targetStart, sourceSide, sourceStart, indices, count, size, columns) {
    const target = targetSide.cells;
    const source = sourceSide.cells;
    const toAlong = targetSide.along | 0;
    const fromAlong = sourceSide.along | 0;
    for (let i = 0; i < count; i++) {
      const index = indices[i] < 0 ? indices[i] + size : indices[i];
      if (!(index >= 0 && index < size)) return false;
      let to = (targetStart + i * targetSide.step + index * targetSide.stride) | 0;
      let from = (sourceStart + i * sourceSide.step + index * sourceSide.stride) | 0;
      for (
        let left = columns | 0;
        left > 0;
        left = (left - 1) | 0, to = (to + toAlong) | 0, from = (from + fromAlong) | 0
      ) {
        move(target, to, source, from);
      }
    }
    return true;
  },
});
