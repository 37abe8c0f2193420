import { show } from '@ndkit/core-checks';
import type { Signal } from '@ndkit/types';
import { createChangeDetector } from './changes.js';
import { fileSystem, type Move, type MoveLater, paths } from './file-system.js';
import { type ByteSource, cutShortError, LOCAL_COSTS, type Session } from './source.js';

/** From the cache, a shorter range is read sooner than another thread can be asked to. */
const LONGEST_AT_ONCE = 2 ** 16;

/** Waking other threads pays only over a long read, so this many bytes of a session are read at once whatever their ranges. */
const FIRST_AT_ONCE = 2 ** 25;

/** A piece that has taken this many milliseconds is not in the cache, so the rest of it must not block the thread. */
const LONGEST_BLOCK = 8;

function mover(
  name: string,
  file: number,
  signal: Signal,
  moveNow: Move,
  moveLater: MoveLater,
  allowance = 0,
): Session['read'] {
  return async (bytes, ranges) => {
    const start = Date.now();
    let isSlow = false;
    for (let i = 0; i < ranges.length; i += 3) {
      if (i % 96 === 3) isSlow ||= Date.now() - start > LONGEST_BLOCK;
      for (let position = ranges[i], left = ranges[i + 1], at = ranges[i + 2]; left > 0;) {
        let count;
        if (!isSlow && left <= Math.max(LONGEST_AT_ONCE, Math.min(allowance, LOCAL_COSTS.mostBytes))) {
          allowance -= count = moveNow(file, bytes, at, left, position);
        } else {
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
    if (Date.now() - start > LONGEST_BLOCK) allowance = 0;
  };
}

/** Reads ranges of a file that is open. */
export function readerOfFile(name: string, file: number, signal: Signal, isAhead = false): Session['read'] {
  const { readSync, read } = fileSystem();
  return mover(name, file, signal, readSync, read, isAhead ? 0 : FIRST_AT_ONCE);
}

/** A file that is open only for each session. */
export function fileSource(given: string): ByteSource {
  const fs = fileSystem();
  const name = `The file ${show(given)}`;
  const path = paths().resolve(given);
  const opened = fs.statSync(path);
  if (!opened.isFile()) throw new Error(`${show(given)} is not a file.`);
  const { check, allowChangesAfter } = createChangeDetector(name, opened.size);
  return {
    ...LOCAL_COSTS,
    size: opened.size,
    canWrite: true,
    allowChangesAfter,
    async begin(signal, purpose, isAhead) {
      const file = fs.openSync(path, purpose === 'write' ? 'r+' : 'r');
      const read = readerOfFile(name, file, signal, isAhead);
      const confirm = async (): Promise<void> => check(fs.fstatSync(file), read);
      const close = (): void => fs.closeSync(file);
      try {
        await confirm();
      } catch (error) {
        close();
        throw error;
      }
      return { read, write: mover(name, file, signal, fs.writeSync, fs.write), confirm, close };
    },
  };
}
