// Hand-written JavaScript: the programs of set E, and the floors.
import { inputsFor, joined } from '../data.js';
import { SET_OF_FLOORS } from '../floors.js';
import { SET_E } from '../programs.js';

function prepare(workload) {
  const [program, floor] = [SET_E, SET_OF_FLOORS].map((set) => set.find(({ id }) => id === workload.id));
  if (floor) return { run: floor.prepare(inputsFor(workload, (data) => data)) };
  const inputs = inputsFor(workload, (data, { shape }) => ({ data, shape }));
  return { run: () => program.loop(inputs), numbers: joined((numbers) => numbers) };
}

export const create = async () => ({ prepare });
