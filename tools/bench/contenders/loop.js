// The hand-written loops of set E.
import { inputsFor, joined } from '../data.js';
import { SET_E } from '../programs.js';

function prepare(workload) {
  const program = SET_E.find(({ id }) => id === workload.id);
  if (!program) return undefined;
  const inputs = inputsFor(workload, (data, { shape }) => ({ data, shape }));
  return { run: () => program.loop(inputs), numbers: joined((numbers) => numbers) };
}

export const create = async () => ({ prepare });
