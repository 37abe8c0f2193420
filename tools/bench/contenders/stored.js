import { readFileSync } from 'node:fs';
import { accelerate, batches, decodeNpz, max, openArrays, openNpy, read, release, write } from 'ndkit';
import { indicesFor, joined } from '../data.js';

const numbers = joined(({ data }) => data);

/** The largest element of a file's one array, which is read whole or in batches of `rows`. */
async function findMaximum(path, rows) {
  const [x] = Object.values((await openArrays(path)).arrays);
  let largest = -Infinity;
  for await (const batch of rows ? batches(x, rows) : [await read(x)]) {
    largest = Math.max(largest, max(batch));
    release(batch);
  }
  return largest;
}

function prepare(workload, library) {
  const { format, path, index, picks, rows } = workload;
  if (format === 'maximum') {
    return {
      isAsync: true,
      run: () => findMaximum(path, library === 'whole' ? undefined : rows),
      numbers: (largest) => [largest],
    };
  }
  if (format === 'write') {
    const options = { writable: true, exclusive: library === 'exclusive' };
    const run = async () => read(await write(await openNpy(path, options), 2, index), ':4');
    return { isAsync: true, run, numbers };
  }
  if (format === 'npz') {
    const bytes = readFileSync(path);
    return { run: () => Object.values(decodeNpz(bytes)), numbers };
  }
  const term = picks ? indicesFor(workload) : index;
  const run = async () => {
    if (library === 'releasing' && globalThis.lastResult) release(globalThis.lastResult);
    return read(await openNpy(path), term);
  };
  return { isAsync: true, run, numbers };
}

export async function create(library) {
  if (library !== 'javascript') await accelerate();
  return { prepare: (workload) => prepare(workload, library) };
}
