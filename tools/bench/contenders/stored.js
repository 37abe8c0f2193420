import { readFileSync } from 'node:fs';
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import { accelerate, batches, decodeNpz, max, openArrays, openNpy, openZarr, read, release, write } from 'ndkit';
import { indicesFor, joined } from '../data.js';

const numbers = joined(({ data }) => data);

/** zarrita's terms for an index of slices and integers. */
const toSelection = (index) =>
  index
    .split(', ')
    .map((term) =>
      term.includes(':')
        ? zarr.slice(...term.split(':').map((part) => (part === '' ? null : Number(part))))
        : Number(term),
    );

async function prepareZarr({ path, index }, library) {
  const store = new FileSystemStore(path);
  let chunks = 0;
  const array = await zarr.open.v3(
    { get: (key) => ((chunks += key.startsWith('/c')), store.get(key)) },
    { kind: 'array' },
  );
  const x = library === 'own store' ? (await openArrays(path)).arrays[''] : openZarr(array);
  const selection = toSelection(index);
  chunks = 0;
  return {
    isAsync: true,
    run: () => (library === 'zarrita' ? zarr.get(array, selection) : read(x, index)),
    numbers,
    count: () => chunks,
  };
}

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
  if (format === 'zarr') return prepareZarr(workload, library);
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
  if (!['javascript', 'zarrita'].includes(library)) await accelerate();
  return { prepare: (workload) => prepare(workload, library) };
}
