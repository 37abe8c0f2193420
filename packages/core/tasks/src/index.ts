/** Runs asynchronous tasks a few at a time, and stops them together. @packageDocumentation */
import { expect, isObject } from '@ndkit/core-checks';
import { nodeModule } from '@ndkit/core-runtime';
import type { Signal } from '@ndkit/types';

declare const setTimeout: (callback: () => void, milliseconds: number) => unknown;
declare const clearTimeout: (timer: unknown) => void;
declare const AbortController: new () => Controller;

export interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

export function createController(): Controller {
  const controller = new AbortController();
  // Every lane may listen, and Node warns of more than ten.
  nodeModule<{ setMaxListeners(most: number, target: unknown): void }>('events')?.setMaxListeners(0, controller.signal);
  return controller;
}

export const DEFAULT_CONCURRENCY = 8;

/** Work that never waits lets timers and events run this often, in milliseconds. */
const LONGEST_TURN = 20;

export function readSignal(signal: unknown): Signal | undefined {
  expect(signal === undefined || (isObject(signal) && 'aborted' in signal), 'signal', 'an AbortSignal', signal);
  return signal as Signal | undefined;
}

/** After an abort, tasks have this many milliseconds to close what they hold, before they are left to themselves. */
const GRACE = 200;

export function sleep(milliseconds: number, signal?: Signal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = (): void => (clearTimeout(timer), reject(signal?.reason));
    const timer = setTimeout(() => (signal?.removeEventListener('abort', stop), resolve()), milliseconds);
    signal?.addEventListener('abort', stop);
  });
}

/** Lets timers and events run. Node's way does not wait the millisecond that a timer would. */
export function nextTurn(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return setImmediate ? new Promise((resolve) => setImmediate(resolve)) : sleep(0);
}

/** Several tasks that stop together: when one fails, or when the user's signal aborts. */
export interface TaskGroup {
  readonly signal: Signal;
  /** Runs a task for each item, taking items only as one of `concurrency` lanes is free. */
  forEach<Item>(
    items: Iterable<Item>,
    concurrency: number,
    task: (item: Item, lane: number) => Promise<void>,
  ): Promise<void>;
}

/** Runs `work` in a task group. Unless it `mustFinish`, as a write must, an abort does not wait long for tasks that ignore it. */
export async function inTaskGroup<T>(
  outer: Signal | undefined,
  mustFinish: boolean,
  work: (tasks: TaskGroup) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted();
  const controller = createController();
  const { signal } = controller;

  const forEach: TaskGroup['forEach'] = async (items, concurrency, task) => {
    const iterator = items[Symbol.iterator]();
    const lanes: Promise<void>[] = [];
    let turnStart = Date.now();
    let pause: Promise<unknown> | undefined;
    const runLane = async (lane: number, next: ReturnType<typeof iterator.next>): Promise<void> => {
      for (; !next.done && !signal.aborted; next = iterator.next()) {
        await task(next.value, lane);
        if (Date.now() - turnStart > LONGEST_TURN) {
          await (pause ??= nextTurn().then(() => ([turnStart, pause] = [Date.now(), undefined])));
        }
      }
    };
    for (let next; lanes.length < concurrency && !(next = iterator.next()).done;) {
      lanes.push(runLane(lanes.length, next).catch((error) => controller.abort(error)));
    }
    await Promise.all(lanes);
    signal.throwIfAborted();
  };

  if (!outer) return work({ signal, forEach });
  let timer: unknown;
  let passOn = (): void => {};
  const givenUp = new Promise<never>((_, reject) => {
    passOn = () => {
      controller.abort(outer.reason);
      if (!mustFinish) timer = setTimeout(() => reject(outer.reason), GRACE);
    };
  });
  outer.addEventListener('abort', passOn);
  try {
    return await Promise.race([work({ signal, forEach }), givenUp]);
  } finally {
    clearTimeout(timer);
    outer.removeEventListener('abort', passOn);
  }
}
