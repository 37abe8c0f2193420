import { Existing, isOwned, setReuse } from '@ndkit/core-allocate';
import { setReleaseCheck } from '@ndkit/core-layout';
import type { Collection } from '@ndkit/types';
import { addToFreeList, takeFromFreeList } from './free-list.js';
import { memoryOf } from './reach.js';

type Fate = 'kept' | 'released';

class Fated extends Existing {
  #fate: Fate | undefined;

  static read(memory: object): Fate | undefined {
    return #fate in memory ? memory.#fate : undefined;
  }

  static write(memory: object, fate: Fate): void {
    (#fate in memory ? memory : new Fated(memory)).#fate = fate;
  }
}

export const isKept = (memory: object): boolean => Fated.read(memory) === 'kept';

/** Puts memory beyond the reach of every scope. */
export function keepAll(all: Iterable<object>): void {
  for (const memory of all) if (isOwned(memory) && !Fated.read(memory)) Fated.write(memory, 'kept');
}

/** Released memory has no elements left, so an array that has some needs no second look. */
function refuseReleased(data: Collection): void {
  if (data.length > 0 || Fated.read(memoryOf(data)) !== 'released') return;
  throw new Error(
    'This array was released, at the end of its scope or by release. To use it later, return it from the scope or pass it to keep.',
  );
}

function isDetached(buffer: ArrayBuffer): boolean {
  try {
    return buffer.byteLength === 0 && !new Uint8Array(buffer);
  } catch {
    return true;
  }
}

interface Runtime {
  structuredClone?<T>(value: T, options: { transfer: T }): T;
}

/** Detaches buffers, and returns new ones over the same memory. Node 20 has only the slower way, and jsdom there neither. */
function detachAll(buffers: ArrayBuffer[]): ArrayBuffer[] {
  const { transfer } = buffers[0] as { transfer?(): ArrayBuffer };
  if (transfer) return buffers.map((buffer) => transfer.call(buffer));
  const moved = (globalThis as Runtime).structuredClone?.(buffers, { transfer: buffers }) ?? [];
  return moved.filter((_, i) => buffers[i].byteLength === 0);
}

/** Releases those of some objects that are memory which ndkit allocated, and which nobody has transferred away. */
export function releaseAll(all: Iterable<object>): void {
  setReleaseCheck(refuseReleased);
  setReuse(takeFromFreeList);
  const buffers: ArrayBuffer[] = [];
  for (const memory of all) {
    if (!isOwned(memory) || Fated.read(memory) === 'released' || memoryOf(memory) !== memory) continue;
    if (Array.isArray(memory)) Reflect.set(memory, 'length', 0);
    else if (isDetached(memory as ArrayBuffer)) continue;
    else buffers.push(memory as ArrayBuffer);
    Fated.write(memory, 'released');
  }
  if (buffers.length > 0) addToFreeList(detachAll(buffers));
}
