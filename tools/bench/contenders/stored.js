import { readFileSync } from 'node:fs';
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import { accelerate, decodeNpz, openNpy, openZarr, read, write } from 'ndkit';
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
  const [x, selection] = [openZarr(array), toSelection(index)];
  chunks = 0;
  return {
    isAsync: true,
    run: () => (library === 'zarrita' ? zarr.get(array, selection) : read(x, index)),
    numbers,
    count: () => chunks,
  };
}

function prepare(workload, library) {
  const { format, path, index, picks } = workload;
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
  return { isAsync: true, run: async () => read(await openNpy(path), term), numbers };
}

export async function create(library) {
  if (['native', 'shared', 'exclusive'].includes(library)) await accelerate();
  return { prepare: (workload) => prepare(workload, library) };
}
