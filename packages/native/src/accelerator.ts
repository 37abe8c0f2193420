import {
  type Accelerator,
  type BlockLoop,
  type BufferView,
  type Columns,
  createKernelFinder,
  OPERATIONS,
  REDUCTIONS,
} from '@ndkit/core-engine';
import { transposesIntoGaps } from '@ndkit/core-plan';
import type { Binding } from './binding.js';
import { findElementwise } from './elementwise.js';
import { packPicks, packPlaces, packPlan, packReduction, packSideBySide, packSort, type Tuning } from './pack.js';

const LEAST_HUGE_BYTES = 4 * 2 ** 20;

export function createAccelerator(binding: Binding, tuning: Tuning): Accelerator {
  // The numbers come from the binary, which may have been built from other tables than those installed.
  const [operations, reductions] = [binding.operations.split(' '), binding.reductions.split(' ')];
  const sort = (columns: Columns, result: BufferView, kept?: number): true | undefined =>
    binding.sort(packSort(columns, kept), result.words, columns.view.words) === 1 || undefined;
  return {
    minElements: tuning.minElements,
    copy(plan, target, source) {
      const packed = packPlan(tuning, plan, target, source);
      if (packed) binding.copy(packed, target.words, source.words);
      return packed && true;
    },
    transposesApart: transposesIntoGaps,
    pick(plan, picks, target, source) {
      const packed = packPicks(tuning, plan, picks, target, source);
      return packed && binding.pick(packed, target.words, source.words, picks.entries) === 1;
    },
    addOffsets(plan, places, target, source) {
      const packed = packPlaces(tuning, plan, places, target, source);
      return packed && binding.addOffsets(packed, target.words, source.words) === 1;
    },
    elementwise: createKernelFinder(OPERATIONS, (name, type) =>
      findElementwise(binding, tuning, operations.indexOf(name), type),
    ),
    reduction: createKernelFinder<BlockLoop>(REDUCTIONS, (name, type) => {
      const reduction = reductions.indexOf(name);
      if (reduction < 0 || binding.reduce(packReduction(tuning, reduction, type, [], false, 0)) === 0) return undefined;
      return (blocks, isAcross, result, at) => {
        const packed = packReduction(tuning, reduction, type, blocks, isAcross, at);
        return binding.reduce(packed, result.words, blocks[0].view.words, blocks[1]?.view.words) === 1 || undefined;
      };
    }),
    sort,
    select: sort,
    sortSideBySide: (view, length, count) =>
      binding.sortSideBySide(packSideBySide(tuning, view, length, count), view.words) === 1 || undefined,
    countTrue: (mask) => binding.countTrue(mask),
    // Another thread may have changed the mask since it was counted.
    listTrue: (mask, positions) => positions.fill(0, binding.listTrue(mask, positions)),
    prepare: (memory) => memory.length >= LEAST_HUGE_BYTES && binding.adviseHugePages(memory),
  };
}
