import {
  type Accelerator,
  type BlockLoop,
  createKernelFinder,
  OPERATIONS,
  REDUCTIONS,
  type Run,
} from '@ndkit/core-engine';
import type { Binding } from './binding.js';
import { packElementwise, packPlan, packReduction, packSort, type Tuning } from './pack.js';

const LEAST_HUGE_BYTES = 4 * 2 ** 20;

export function createAccelerator(binding: Binding, minElements: number, tuning: Tuning): Accelerator {
  // The numbers come from the binary, which may have been built from other tables than those installed.
  const [operations, reductions] = [binding.operations.split(' '), binding.reductions.split(' ')];
  return {
    minElements,
    copy(plan, target, source) {
      const packed = packPlan(tuning, plan, target, source);
      if (packed) binding.copy(packed, target.words, source.words);
      return packed && true;
    },
    pick(plan, picks, target, source) {
      const packed = packPlan(tuning, plan, target, source, picks);
      return packed && binding.pick(packed, target.words, source.words, picks.entries) === 1;
    },
    elementwise: createKernelFinder(OPERATIONS, (name, type) => {
      const operation = operations.indexOf(name);
      const run = (count: number, runs: readonly Run[]): number =>
        binding.elementwise(
          packElementwise(tuning, operation, type, count, runs),
          ...runs.map(({ view }) => view.words),
        );
      return operation >= 0 && run(0, []) === 1 ? run : undefined;
    }),
    reduction: createKernelFinder<BlockLoop>(REDUCTIONS, (name, type) => {
      const reduction = reductions.indexOf(name);
      if (reduction < 0 || binding.reduce(packReduction(tuning, reduction, type, [], false, 0)) === 0) return undefined;
      return (blocks, isAcross, result, at) => {
        const packed = packReduction(tuning, reduction, type, blocks, isAcross, at);
        return binding.reduce(packed, result.words, blocks[0].view.words, blocks[1]?.view.words) === 1 || undefined;
      };
    }),
    sort: (columns, result) => binding.sort(packSort(columns), result.words, columns.view.words) === 1 || undefined,
    countTrue: (mask) => binding.countTrue(mask),
    prepare: (memory) => memory.length >= LEAST_HUGE_BYTES && binding.adviseHugePages(memory),
  };
}
