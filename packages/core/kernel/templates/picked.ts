// The template of the gather and scatter loops. generate.js copies it as it does strided.ts.

/** The loops index whichever kind of array they are given. */
export type Data = Record<number, unknown>;

export type Move = (target: Data, to: number, source: Data, from: number) => void;

/**
 * The listed side starts at `listed` and moves by `step`. The picked side is at `picked`, plus `stride` for each place that an index
 * counts. It stops at an index that is negative or not below `size`, and returns how far along `indices` it got.
 */
export type PickLoop = (
  target: Data,
  source: Data,
  listed: number,
  step: number,
  picked: number,
  stride: number,
  size: number,
  indices: ArrayLike<number>,
  start: number,
  end: number,
) => number;

export interface Loops {
  readonly move: Move;
  readonly gather: PickLoop;
  readonly scatter: PickLoop;
}

/** generate.js writes the body out, and drops its loop for offsets of 64 bits. */
declare function unroll(times: number, body: () => void): void;

// The fewer instructions between two picks, the more of their cache misses the processor overlaps. After a store, V8 checks again that
// no array has been detached, so eight indices are read first. Seen as unsigned, a negative one is too large.
// The two loops mirror each other. One loop for both would cost a branch or a product at each element.
export const template = (move: Move): Loops => ({
  move,
  gather(target, source, listed, listedStep, picked, pickedStride, places, indices, start, end) {
    const step = listedStep | 0;
    const base = picked | 0;
    const stride = pickedStride | 0;
    const size = places | 0;
    let at = listed | 0;
    let i = start | 0;
    let index: number;
    for (const last = (end - 8) | 0; i <= last;) {
      unroll(1, () => {
        const a = indices[i];
        const b = indices[i + 1];
        const c = indices[i + 2];
        const d = indices[i + 3];
        const e = indices[i + 4];
        const f = indices[i + 5];
        const g = indices[i + 6];
        const h = indices[i + 7];
        if (a >>> 0 >= size || b >>> 0 >= size || c >>> 0 >= size || d >>> 0 >= size) return;
        if (e >>> 0 >= size || f >>> 0 >= size || g >>> 0 >= size || h >>> 0 >= size) return;
        move(target, at, source, (base + Math.imul(a, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(b, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(c, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(d, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(e, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(f, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(g, stride)) | 0);
        at = (at + step) | 0;
        move(target, at, source, (base + Math.imul(h, stride)) | 0);
        at = (at + step) | 0;
        i = (i + 8) | 0;
      });
    }
    for (; i < end && (index = indices[i]) >= 0 && index < size; i++, at += step) {
      move(target, at, source, (base + Math.imul(index, stride)) | 0);
    }
    return i;
  },
  scatter(target, source, listed, listedStep, picked, pickedStride, places, indices, start, end) {
    const step = listedStep | 0;
    const base = picked | 0;
    const stride = pickedStride | 0;
    const size = places | 0;
    let at = listed | 0;
    let i = start | 0;
    let index: number;
    for (const last = (end - 8) | 0; i <= last;) {
      unroll(1, () => {
        const a = indices[i];
        const b = indices[i + 1];
        const c = indices[i + 2];
        const d = indices[i + 3];
        const e = indices[i + 4];
        const f = indices[i + 5];
        const g = indices[i + 6];
        const h = indices[i + 7];
        if (a >>> 0 >= size || b >>> 0 >= size || c >>> 0 >= size || d >>> 0 >= size) return;
        if (e >>> 0 >= size || f >>> 0 >= size || g >>> 0 >= size || h >>> 0 >= size) return;
        move(target, (base + Math.imul(a, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(b, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(c, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(d, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(e, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(f, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(g, stride)) | 0, source, at);
        at = (at + step) | 0;
        move(target, (base + Math.imul(h, stride)) | 0, source, at);
        at = (at + step) | 0;
        i = (i + 8) | 0;
      });
    }
    for (; i < end && (index = indices[i]) >= 0 && index < size; i++, at += step) {
      move(target, (base + Math.imul(index, stride)) | 0, source, at);
    }
    return i;
  },
});
