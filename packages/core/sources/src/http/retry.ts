import { sleep } from '@ndkit/core-tasks';
import type { Reply, Signal } from '@ndkit/types';
import { errorWithoutSecrets } from './secrets.js';

const TRIES = 4;
const FIRST_DELAY = 100;

/** Rate limits are commonly counted over five minutes. */
const LONGEST_DELAY = 300_000;

/** A fault that may pass, and how many milliseconds the server asked us to wait. */
export class TransientError extends Error {
  constructor(
    message: string,
    readonly delay = 0,
    cause?: unknown,
  ) {
    super(message, cause === undefined ? {} : { cause });
  }
}

/** The transient error for what `fetch`, or the body of its reply, rejected with. */
export function connectionError(error: unknown): TransientError {
  const cause = errorWithoutSecrets(error);
  return new TransientError(
    `the connection failed (${(cause.cause as Error | undefined)?.message || cause.message})`,
    0,
    cause,
  );
}

/** 501 and 505 say that the server lacks something, which will not change. */
export const isTransientStatus = (status: number): boolean =>
  status === 408 || status === 429 || (status >= 500 && status !== 501 && status !== 505);

/** How many milliseconds a reply asks us to wait: by `Retry-After`, in seconds or as a date, or by a spent `RateLimit`. */
function delayOf(headers: Reply['headers']): number {
  const after = headers.get('retry-after');
  if (after !== null && Number(after) >= 0) return 1000 * Number(after);
  // The server's own clock is the one that its date goes by.
  const untilDate = Date.parse(after ?? '') - (Date.parse(headers.get('date') ?? '') || Date.now());
  if (!Number.isNaN(untilDate)) return untilDate;
  const spent = (headers.get('ratelimit') ?? '').split(',').filter((limit) => /;\s*r=0\s*(;|$)/.test(limit));
  return 1000 * Math.max(0, ...spent.map((limit) => Number(/;\s*t=(\d+)/.exec(limit)?.[1] ?? 0)));
}

export function checkNotTransient({ status, headers }: Reply): void {
  if (isTransientStatus(status)) throw new TransientError(`the server answered ${status}`, delayOf(headers));
}

/** Whether `withRetries` gave up. The server is then out of reach, and asking it for something else would be no use. */
export const isUnreachable = (error: unknown): boolean => (error as Error | undefined)?.cause instanceof TransientError;

/** Tries `attempt` again, a few times and with growing waits, while it throws a `TransientError`. */
export async function withRetries<T>(name: string, signal: Signal, attempt: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (cause) {
      signal.throwIfAborted();
      if (!(cause instanceof TransientError)) throw cause;
      if (tries === TRIES) throw new Error(`${name} could not be read in ${TRIES} tries: ${cause.message}.`, { cause });
      if (cause.delay > LONGEST_DELAY) {
        const seconds = Math.ceil(cause.delay / 1000);
        throw new Error(`${name} cannot be read for now: ${cause.message}, and asks for a wait of ${seconds} s.`, {
          cause,
        });
      }
      await sleep(Math.max(cause.delay, FIRST_DELAY * 2 ** (tries - 1) * (1 + Math.random())), signal);
    }
  }
}
