// A folder as a Zarr store. zarrita's own pads a short read with zeros, and leaves half a chunk if a write is cut short.
import { allocateMemory } from '@ndkit/core-allocate';
import { show } from '@ndkit/core-checks';
import { boundsOf, fileSystem, type Part, paths, readerOfFile, replaceFile, tooLarge } from '@ndkit/core-sources';
import type { ZarrStore } from '@ndkit/core-zarr';
import type { Signal } from '@ndkit/types';

/** Gives `undefined` if there is no such file. */
export async function readFile(
  path: string,
  signal: Signal,
  mostBytes: number,
  part?: Part,
): Promise<Uint8Array | undefined> {
  const fs = fileSystem();
  const name = `The file ${show(path)}`;
  // Opening a pipe would never end.
  const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile();
  if (isFile === undefined) {
    // Such a link stands for a file that has not been downloaded, and not for a chunk that was never stored.
    if (fs.lstatSync(path, { throwIfNoEntry: false })) throw new Error(`${name} is a link that leads nowhere.`);
    return undefined;
  }
  if (!isFile) throw new Error(`${show(path)} is not a file.`);
  const file = fs.openSync(path, 'r');
  try {
    const { size } = fs.fstatSync(file);
    const [start, end] = part ? boundsOf(part, size) : [0, size];
    if (end - start > mostBytes) throw tooLarge(name, mostBytes);
    const bytes = new Uint8Array(allocateMemory(end - start, 1, true));
    await readerOfFile(name, file, signal)(bytes, [start, bytes.length, 0]);
    return bytes;
  } finally {
    fs.closeSync(file);
  }
}

/** Writes a key whole or not at all, and never through a link, which whoever made the store could have aimed anywhere. */
function writeKey(folder: string, key: string, bytes: Uint8Array): void {
  const [fs, { dirname, join }] = [fileSystem(), paths()];
  const path = key
    .split('/')
    .filter(Boolean)
    .reduce((parent, name) => {
      const child = join(parent, name);
      if (!fs.lstatSync(child, { throwIfNoEntry: false })?.isSymbolicLink()) return child;
      throw new Error(`${show(child)} is a link, so it is not written.`);
    }, folder);
  fs.mkdirSync(dirname(path), { recursive: true });
  replaceFile(path, bytes);
}

export function folderStore(folder: string): ZarrStore {
  const { join } = paths();
  const read = async (key: string, signal: Signal, part?: Part): Promise<Uint8Array | undefined> => {
    const bytes = await readFile(join(folder, key), signal, Infinity, part);
    // If the array itself has gone, this throws, where every chunk would read as the fill value.
    if (!bytes) fileSystem().statSync(folder);
    return bytes;
  };
  return {
    isExact: true,
    get: (key, { signal }) => read(key, signal),
    getRange: (key, part, { signal }) => read(key, signal, part),
    set: (key, bytes) => writeKey(folder, key, bytes),
  };
}
