import { bufferViewOf } from '@ndkit/core-buffers';
import { expect, expectFunction, isCollection, isInteger, isPlainObject, readOptions, show } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { readValue } from '@ndkit/core-indexing';
import { temporaryCopy } from '@ndkit/core-kernel';
import { broadcastTo, countOf, isNdarray, Layout, readElement } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { DEFAULT_CONCURRENCY, inTaskGroup, readSignal, type TaskGroup } from '@ndkit/core-tasks';
import type { AccessOptions } from '@ndkit/types';
import { resolveStored, type Selection } from './dimensions.js';
import { movePiece } from './positions.js';
import { Stored } from './stored-array.js';

/** An array of a stored array's shape, with one element that stands for all of them. */
export function standInFor({ dtype, shape, order }: Pick<Layout, 'dtype' | 'shape' | 'order'>): Layout {
  const strides = shape.map(() => 0);
  return new Layout(dtype, allocate(dtype, [1], order).data, shape, strides, 0, order, false);
}

/** Checks a call of `read` or `write`, and takes any options off the end of its arguments. */
function readCall(x: unknown, args: readonly unknown[]): [standIn: Layout, Selection, AccessOptions] {
  const standIn = standInFor(Stored.storageOf(x));
  const last = args.at(-1);
  const hasOptions = isPlainObject(last) && !isCollection(last) && !isNdarray(last);
  const options = hasOptions ? last : {};
  const {
    signal,
    onProgress,
    concurrency = DEFAULT_CONCURRENCY,
  } = readOptions(options, 'signal', 'onProgress', 'concurrency');
  readSignal(signal);
  if (onProgress !== undefined) expectFunction(onProgress, 'onProgress');
  expect(isInteger(concurrency) && concurrency > 0, 'concurrency', 'a positive integer', concurrency);
  return [standIn, resolveStored(standIn, hasOptions ? args.slice(0, -1) : args), options];
}

/** Moves a selection between storage and `memory`, an array of its shape. */
async function access(
  x: Stored,
  selection: Selection,
  memory: Layout,
  isWrite: boolean,
  options: AccessOptions,
): Promise<void> {
  const storage = Stored.storageOf(x);
  const { signal, onProgress, concurrency = storage.concurrency ?? DEFAULT_CONCURRENCY } = options;
  signal?.throwIfAborted();
  if (countOf(selection.shape) === 0) return;
  // The index arrays are read now, so that the caller is free to change them.
  const dimensions = selection.listDimensions(memory.strides);
  let done = 0;
  let hasStored = false;
  const run = (tasks: TaskGroup): Promise<void> =>
    storage.run({
      dimensions,
      isWrite,
      memory,
      concurrency,
      tasks,
      move(counts, stored, places) {
        tasks.signal.throwIfAborted();
        if (isWrite) movePiece(counts, stored, [memory, places]);
        else movePiece(counts, [memory, places], stored);
      },
      willStore: () => (hasStored = true),
      report: (counts, total) => onProgress?.({ done: (done += countOf(counts)), total }),
    });
  try {
    await Stored.inTurn(x, isWrite, () => inTaskGroup(signal, isWrite, run));
  } catch (cause) {
    if (!hasStored) throw cause;
    const { name = 'Error', message = show(cause) } = Object(cause) as Partial<Error>;
    throw Object.assign(
      new Error(`Storage failed part of the way, so some of the write may have happened: ${message}`, { cause }),
      { name },
    );
  }
}

export async function readSelection(x: Stored, selection: Selection, options: AccessOptions): Promise<Layout> {
  const result = allocate(x.dtype, selection.shape, 'row-major', true);
  await access(x, selection, result, false, options);
  return result;
}

export async function readStored(x: unknown, args: readonly unknown[]): Promise<unknown> {
  const [, selection, options] = readCall(x, args);
  const result = await readSelection(x as Stored, selection, options);
  return selection.isElement ? readElement(result.data, 0) : wrap(result);
}

export async function writeStored(x: unknown, value: unknown, args: readonly unknown[]): Promise<void> {
  const { whyReadOnly } = Stored.storageOf(x);
  if (whyReadOnly) throw new Error(`Cannot write to a read-only stored array. ${whyReadOnly}`);
  const [standIn, selection, options] = readCall(x, args);
  const source = readValue(standIn, value, selection.shape.length, selection.isElement);
  // The copy casts the value, and leaves the caller free to change it.
  const memory = broadcastTo(temporaryCopy(source, bufferViewOf(standIn).dtype), selection.shape);
  await access(x as Stored, selection, memory, true, options);
}
