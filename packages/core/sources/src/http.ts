// generic-filehandle2's remote file checks neither the range of a reply nor its ETag, and does not retry a status.
import { show } from '@ndkit/core-checks';
import type { Reply, Signal, SourceOptions } from '@ndkit/types';
import { byRange, type ByteSource, changedError, checkSize, type Costs, cutShortError, HEAD_BYTES } from './source.js';
import { sleep } from './tasks.js';

declare const fetch: NonNullable<SourceOptions['fetch']>;
declare const Headers: new (init: unknown) => Iterable<[string, string]>;

const HTTP_COSTS: Costs = { gap: 2 ** 18, mostBytes: 2 ** 23, mostRanges: 1 };

const RETRIES = 3;
const FIRST_DELAY = 100;
const LONGEST_DELAY = 10_000;

/** A fault that may pass, and how many milliseconds the server asked us to wait. */
class PassingFault extends Error {
  constructor(
    message: string,
    readonly delay = 0,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** What shows that two replies are of one file. */
interface Version {
  readonly size: number;
  readonly tag: string | null;
}

/** Fetches by ranges, and checks each reply against what was asked and against the first. */
class Remote {
  private version: Version | undefined;
  private readonly headers: Record<string, string>;
  /** Without the query, which may hold a secret. */
  private readonly name: string;

  constructor(
    private readonly url: string,
    private readonly options: SourceOptions,
  ) {
    this.headers = Object.fromEntries(new Headers(options.headers));
    this.name = `The file at ${url.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//')}`;
  }

  /** Fills `into`, or as much of it as the file has if this is the first request. Returns the file's size. */
  async read(into: Uint8Array, start: number, signal: Signal): Promise<number> {
    for (let retry = 0; ; retry++) {
      try {
        return await this.readOnce(into, start, signal);
      } catch (error) {
        signal.throwIfAborted();
        if (!(error instanceof PassingFault)) throw error;
        if (retry === RETRIES) {
          throw new Error(`${this.name} could not be read in ${RETRIES + 1} tries: ${error.message}.`, {
            cause: error,
          });
        }
        await sleep(
          Math.min(Math.max(error.delay, FIRST_DELAY * 2 ** retry * (1 + Math.random())), LONGEST_DELAY),
          signal,
        );
      }
    }
  }

  private async readOnce(into: Uint8Array, start: number, signal: Signal): Promise<number> {
    const dropped = (error: Error): never => {
      throw new PassingFault(
        `the connection failed (${(error.cause as Error | undefined)?.message || error.message})`,
        0,
        error,
      );
    };
    const headers = { ...this.headers, range: `bytes=${start}-${start + into.length - 1}` };
    const request = this.options.fetch ?? fetch;
    // A browser's cache would hide a change to the file, and make the ranges of one URL take turns.
    const reply = await Promise.resolve(request(this.url, { headers, signal, cache: 'no-store' })).catch(dropped);
    const reader = reply.body?.getReader();
    try {
      const { size } = this.check(reply, start, into.length);
      const length = Math.min(into.length, size - start);
      let at = 0;
      for (let part; (part = (await reader?.read().catch(dropped))?.value); at += part.length) {
        if (at + part.length > length) {
          throw new Error(`${this.name} came with more than the ${length} bytes of its range.`);
        }
        into.set(part, at);
      }
      if (at < length) throw new PassingFault(`a reply was cut short, at ${at} of ${length} bytes`);
      return size;
    } finally {
      // Whatever is left of a refused reply, which may be the whole file, is never fetched.
      reader?.cancel().catch(() => {});
    }
  }

  private check({ status, headers }: Reply, start: number, length: number): Version {
    const { name } = this;
    if (status === 429 || status >= 500) {
      throw new PassingFault(`the server answered ${status}`, 1000 * Number(headers.get('retry-after')) || 0);
    }
    if (status === 200) {
      throw new Error(
        `${name} cannot be read in parts: its server ignores the Range header. Download it, and open that.`,
      );
    }
    if (status === 416) throw this.version ? changedError(name, 'it is shorter') : cutShortError(name, 0);
    if (status !== 206) throw new Error(`${name} cannot be read: the server answered ${status}.`);

    const range = headers.get('content-range');
    if (range === null) {
      throw new Error(
        `${name} came with no Content-Range. For a page of another origin, the server must list it in Access-Control-Expose-Headers.`,
      );
    }
    const [first, last, size] = (/^bytes (\d+)-(\d+)\/(\d+)$/.exec(range) ?? []).slice(1).map(Number);
    const tag = headers.get('etag') ?? headers.get('last-modified');
    if (this.version && size >= 0) {
      checkSize(name, size, this.version.size);
      if (tag !== this.version.tag) throw changedError(name, 'its ETag or date is another');
    }
    if (first !== start || last !== Math.min(start + length, size) - 1 || !Number.isSafeInteger(size)) {
      throw new Error(`${name} came with the wrong range: ${show(range)} for bytes ${start}-${start + length - 1}.`);
    }
    return (this.version ??= { size, tag });
  }
}

export async function httpSource(url: string, options: SourceOptions, signal: Signal): Promise<ByteSource> {
  const remote = new Remote(url, options);
  const head = new Uint8Array(HEAD_BYTES);
  const size = await remote.read(head, 0, signal);
  return {
    ...HTTP_COSTS,
    size,
    head: head.subarray(0, size),
    begin: async (own) => ({ read: byRange((into, start) => remote.read(into, start, own)) }),
  };
}
