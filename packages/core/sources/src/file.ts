import { nodeModule, show } from '@ndkit/core-checks';
import type { Signal } from '@ndkit/types';
import { type ByteSource, changedError, checkSize, cutShortError, LOCAL_COSTS, type Session } from './source.js';

interface Stats {
  size: number;
  ino: number;
  mtimeMs: number;
  isFile(): boolean;
}

type Move = (file: number, bytes: Uint8Array, at: number, length: number, position: number) => number;
type MoveLater = (...args: [...Parameters<Move>, (error: Error | null, count: number) => void]) => void;

/** The part of Node's `fs` that is used. */
interface FileSystem {
  openSync(path: string, flags: string): number;
  closeSync(file: number): void;
  statSync(path: string): Stats;
  fstatSync(file: number): Stats;
  ftruncateSync(file: number, size: number): void;
  writeFileSync(file: number, bytes: Uint8Array): void;
  renameSync(from: string, to: string): void;
  rmSync(path: string, options: { force: boolean }): void;
  readSync: Move;
  writeSync: Move;
  read: MoveLater;
  write: MoveLater;
}

/** From the cache, a shorter range is read sooner than another thread can be asked to. */
const LONGEST_AT_ONCE = 2 ** 16;

/** A piece that has taken this many milliseconds is not in the cache, so the rest of it must not block the thread. */
const LONGEST_BLOCK = 8;

export function fileSystem(): FileSystem {
  const fs = nodeModule<FileSystem>('fs');
  if (!fs) throw new TypeError('There are no paths here. Pass a URL or a File.');
  return fs;
}

function mover(name: string, file: number, signal: Signal, moveNow: Move, moveLater: MoveLater): Session['read'] {
  return async (bytes, ranges) => {
    const start = Date.now();
    let isSlow = false;
    for (let i = 0; i < ranges.length; i += 3) {
      if (i % 96 === 3) isSlow ||= Date.now() - start > LONGEST_BLOCK;
      for (let position = ranges[i], left = ranges[i + 1], at = ranges[i + 2]; left > 0;) {
        let count;
        if (!isSlow && left <= LONGEST_AT_ONCE) count = moveNow(file, bytes, at, left, position);
        else {
          signal.throwIfAborted();
          count = await new Promise<number>((resolve, reject) =>
            moveLater(file, bytes, at, left, position, (error, moved) => (error ? reject(error) : resolve(moved))),
          );
        }
        if (count === 0) throw cutShortError(name, position);
        at += count;
        position += count;
        left -= count;
      }
    }
  };
}

/** A file that is open only for each session. */
export function fileSource(given: string): ByteSource {
  const fs = fileSystem();
  const name = `The file ${show(given)}`;
  const path = (nodeModule('path') as { resolve(path: string): string }).resolve(given);
  const opened = fs.statSync(path);
  if (!opened.isFile()) throw new Error(`${show(given)} is not a file.`);
  let header: Uint8Array | undefined;

  function checkUnchanged(file: number): void {
    const { size, ino, mtimeMs } = fs.fstatSync(file);
    checkSize(name, size, opened.size);
    if (ino === opened.ino && mtimeMs === opened.mtimeMs) return;
    const now = new Uint8Array(header?.length ?? 0);
    fs.readSync(file, now, 0, now.length, 0);
    if (ino !== opened.ino || !header?.every((byte, i) => byte === now[i])) {
      throw changedError(name, 'it was written anew');
    }
  }

  return {
    ...LOCAL_COSTS,
    size: opened.size,
    canWrite: true,
    allowChangesAfter: (bytes) => (header = bytes),
    async begin(signal, isWrite) {
      const file = fs.openSync(path, isWrite ? 'r+' : 'r');
      const close = (): void => fs.closeSync(file);
      try {
        checkUnchanged(file);
      } catch (error) {
        close();
        throw error;
      }
      return {
        read: mover(name, file, signal, fs.readSync, fs.read),
        write: mover(name, file, signal, fs.writeSync, fs.write),
        close,
      };
    },
  };
}

/** Makes a file of `size` bytes that starts with `bytes`. It appears whole or not at all, and the rest is zeros that take no room. */
export function replaceFile(path: string, bytes: Uint8Array, size = bytes.length): void {
  const fs = fileSystem();
  const draft = `${path}.${Math.random().toString(36).slice(2)}.part`;
  const file = fs.openSync(draft, 'wx');
  try {
    try {
      fs.writeFileSync(file, bytes);
      fs.ftruncateSync(file, size);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
