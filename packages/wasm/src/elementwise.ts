import { sizeOf } from '@ndkit/core-dtypes';
import { type LineLoop, OPERATIONS } from '@ndkit/core-kernel';
import type { DType } from '@ndkit/types';
import { inPieces, type Kernel, readAs, type Stage } from './stage.js';

/** The kernel for an operation, and its first argument. */
function findKernel(
  { kernels }: Stage,
  name: string,
  [result, first, ...others]: readonly DType[],
): [Kernel | undefined, number] {
  const operation = OPERATIONS.indexOf(name);
  if (name === 'select') return [sizeOf(result) > 0 ? kernels.choose : undefined, Math.log2(sizeOf(result))];
  if (name === 'rescale') return [kernels[`rescale_${readAs(first)}`], Number(result === 'float32')];
  if (operation < 0 || others.some((dtype) => dtype !== first)) return [undefined, 0];
  return [first === 'bool' ? kernels.connect : kernels[`compare_${readAs(first)}`], operation];
}

export function elementwise(stage: Stage, name: string, dtypes: readonly DType[]): LineLoop | undefined {
  const [kernel, argument] = findKernel(stage, name, dtypes);
  if (!kernel) return undefined;
  const { A, B, C, OUT } = stage.at;
  const regions = [A, B, C];
  const most = stage.room / Math.max(...dtypes.map(sizeOf));
  return (count, [result, ...operands]) =>
    inPieces(count, most, (start, length) => {
      operands.forEach(({ store, offset, step }, i) => {
        if (step === 1) stage.put(regions[i], store, offset + start, length);
        else if (start === 0) stage.repeat(regions[i], store, offset, length);
      });
      kernel(argument, length);
      stage.take(OUT, result.store, result.offset + start, length);
    });
}
