import { castScalar } from '@ndkit/ndarray-base-dtype-rules';
import { type Picks, type Plan, type Store, forEachBlock, isWide } from '@ndkit/ndarray-base-engine';
import { Layout, readElement, writeElement } from '@ndkit/ndarray-base-layout';
import { listTrue } from './lists.js';
import { type Cells, createWideLoops, type Loops, MOVERS, type PickLoop } from './generated/loops.js';

/** A mask is turned into indices in pieces of this many entries, which stay in the first-level cache. */
const MASK_PIECE = 4096;

/** Rows that the planner found long and contiguous on both sides: one bulk copy each. */
function bulkRows(wordsPerElement: number): PickLoop {
  return (target, to, source, from, indices, count, size, columns) => {
    for (let i = 0; i < count; i++) {
      const index = indices[i] < 0 ? indices[i] + size : indices[i];
      if (!(index >= 0 && index < size)) return false;
      const start = (from + i * source.step + index * source.stride) * wordsPerElement;
      const row = (source.cells as Uint8Array).subarray(start, start + columns * wordsPerElement);
      (target.cells as Uint8Array).set(row, (to + i * target.step + index * target.stride) * wordsPerElement);
    }
    return true;
  };
}

/** Runs a plan once for each pick. Returns false at an index out of bounds, or if a mask's count is wrong. */
function runPicks(plan: Plan, picks: Picks, loop: PickLoop, targetCells: Cells, sourceCells: Cells): boolean {
  const { entries, count, size, stride, step, isScatter, hasRow } = picks;
  const target = {
    cells: targetCells,
    step: isScatter ? 0 : step,
    stride: isScatter ? stride : 0,
    along: plan.targetStrides[0],
  };
  const source = {
    cells: sourceCells,
    step: isScatter ? step : 0,
    stride: isScatter ? 0 : stride,
    along: plan.sourceStrides[0],
  };
  const columns = plan.sizes[0];
  const piece = entries instanceof Uint8Array ? new Int32Array(Math.min(size, MASK_PIECE)) : undefined;
  let isValid = true;

  forEachBlock(plan, hasRow ? 1 : 0, (to, from) => {
    if (!piece) return void (isValid &&= loop(target, to, source, from, entries, count, size, columns));
    let done = 0;
    for (let start = 0; start < size; start += MASK_PIECE) {
      const length = Math.min(MASK_PIECE, size - start);
      const found = listTrue(entries as Uint8Array, start, length, 0, 1, piece, 0);
      if (done + found <= count) {
        loop(
          target,
          to + done * target.step + start * target.stride,
          source,
          from + done * source.step + start * source.stride,
          piece,
          found,
          length,
          columns,
        );
      }
      done += found;
    }
    isValid &&= done === count;
  });
  return isValid;
}

const chooseLoop = (loops: Loops, { hasRow }: Picks): PickLoop => (hasRow ? loops.rows : loops.elements);

/** Picks between two stores of one dtype. */
export function pickInJavaScript(plan: Plan, picks: Picks, target: Store, source: Store): boolean {
  let loops = MOVERS[target.mover];
  if (isWide(target) || isWide(source)) loops = createWideLoops(loops.move);
  const isBulk = picks.hasRow && plan.path === 'runs' && target.bytes > 0;
  return runPicks(
    plan,
    picks,
    isBulk ? bulkRows(target.wordsPerElement) : chooseLoop(loops, picks),
    target.words,
    source.words,
  );
}

/** Picks between any two buffers, through their accessors. */
export function pickOneByOne(plan: Plan, picks: Picks, target: Layout, source: Layout): boolean {
  const loops = createWideLoops((_target, to, _source, from) =>
    writeElement(target.data, to, castScalar(readElement(source.data, from), target.dtype)),
  );
  return runPicks(plan, picks, chooseLoop(loops, picks), [], []);
}
