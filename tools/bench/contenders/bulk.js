// A floor for a workload that writes a whole array or window: one bulk copy, or fill, of as many bytes. They are new memory if the result is.
import * as ndkit from 'ndkit';
import { createPlainCopy } from './memory-copy.js';
import { create as createNdkit } from './ndkit.js';
import { createSlicing } from './slicing.js';

const allocate = (bytes) =>
  new Uint8Array(globalThis.Buffer?.allocUnsafeSlow(bytes).buffer ?? new ArrayBuffer(bytes), 0, bytes);

const { termsFor } = createSlicing(ndkit);

/** What an assignment writes, of all the array that it returns. */
const partOf = (result, target) => (target ? ndkit.slice(result, ...termsFor(target)) : result);

export async function create() {
  const contender = await createNdkit('javascript');
  return {
    prepare(workload) {
      const { run } = contender.prepare(workload);
      const result = run();
      if (!result?.byteLength || /view|bracket/.test(workload.kind) || /^(set by|put)/.test(workload.name)) {
        return undefined;
      }
      const bytes = workload.bytes ?? partOf(result, workload.target).byteLength;
      const isFill = /\b(fill|full|zeros)\b/.test(workload.name);
      const isInPlace = run() === result;
      if (isInPlace && !isFill) return { run: createPlainCopy(bytes) };
      const existing = allocate(bytes).fill(1);
      if (isInPlace) return { run: () => existing.fill(7) };
      return { run: isFill ? () => allocate(bytes).fill(7) : () => allocate(bytes).set(existing) };
    },
  };
}
