// The floor of set C in JavaScript. ndkit only makes the inputs.
import * as ndkit from 'ndkit';
import { BARE_LINES } from '../bare-lines.js';
import { inputsFor, joined, toNdarray } from '../data.js';

const dataOf = (numbers, input) => (input.dtype === 'float16' ? toNdarray(ndkit, numbers, input).data : numbers);

export function create(variant) {
  // V8's loops are slower once a scope has detached any buffer.
  if (variant === 'scoped') ndkit.scope(() => void ndkit.zeros([4096]));
  return {
    prepare: (workload) => ({
      run: BARE_LINES[workload.id](inputsFor(workload, dataOf)),
      numbers: joined((numbers) => numbers),
    }),
  };
}
