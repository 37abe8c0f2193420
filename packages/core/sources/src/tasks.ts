import { expect, isObject, nodeModule } from '@ndkit/core-checks';
import type { Signal } from '@ndkit/types';

declare const setTimeout: (callback: () => void, milliseconds: number) => unknown;
declare const clearTimeout: (timer: unknown) => void;
declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };

export const DEFAULT_CONCURRENCY = 8;

/** Work that never waits lets timers and events run this often, in milliseconds. */
const LONGEST_TURN = 20;

export function readSignal(signal: unknown): Signal | undefined {
  expect(signal === undefined || (isObject(signal) && 'aborted' in signal), 'signal', 'an AbortSignal', signal);
  return signal as Signal | undefined;
}

/** Settles as `promise` does or, if that is sooner, rejects when the signal aborts. */
function untilAborted<T>(promise: Promise<T>, signal: Signal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal?.reason);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    promise.finally(() => signal?.removeEventListener('abort', stop)).then(resolve, reject);
  });
}

export function sleep(milliseconds: number, signal?: Signal): Promise<void> {
  let timer: unknown;
  return untilAborted(new Promise<void>((resolve) => (timer = setTimeout(resolve, milliseconds))), signal).finally(() =>
    clearTimeout(timer),
  );
}

/** Several tasks that stop together: when one fails, or when the user's signal aborts. */
export interface Team {
  readonly signal: Signal;
  /** Runs a task for each item, taking items only as one of `concurrency` lanes is free. */
  forEach<Item>(
    items: Iterable<Item>,
    concurrency: number,
    task: (item: Item, lane: number) => Promise<void>,
  ): Promise<void>;
}

/** Runs `work` with a team. Unless it `mustFinish`, as a write must, an abort does not wait for tasks that ignore it. */
export async function inTeam<T>(
  outer: Signal | undefined,
  mustFinish: boolean,
  work: (team: Team) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const passOn = (): void => controller.abort(outer?.reason);
  // Every lane may listen, and Node warns of more than ten.
  nodeModule<{ setMaxListeners(most: number, target: unknown): void }>('events')?.setMaxListeners(0, signal);

  const forEach: Team['forEach'] = async (items, concurrency, task) => {
    const iterator = items[Symbol.iterator]();
    const lanes: Promise<void>[] = [];
    let turnStart = Date.now();
    let pause: Promise<unknown> | undefined;
    const runLane = async (lane: number, next: ReturnType<typeof iterator.next>): Promise<void> => {
      for (; !next.done && !signal.aborted; next = iterator.next()) {
        await task(next.value, lane);
        if (Date.now() - turnStart > LONGEST_TURN) {
          await (pause ??= sleep(0).then(() => ([turnStart, pause] = [Date.now(), undefined])));
        }
      }
    };
    for (let next; lanes.length < concurrency && !(next = iterator.next()).done;) {
      lanes.push(runLane(lanes.length, next).catch((error) => controller.abort(error)));
    }
    await Promise.all(lanes);
    signal.throwIfAborted();
  };

  outer?.addEventListener('abort', passOn);
  try {
    return await untilAborted(work({ signal, forEach }), mustFinish ? undefined : outer);
  } finally {
    outer?.removeEventListener('abort', passOn);
  }
}
