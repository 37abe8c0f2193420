// generic-filehandle2's remote file checks neither the range of a reply nor its ETag, and does not retry a status.
import { show } from '@ndkit/core-checks';
import type { Reply, Signal } from '@ndkit/types';
import { changedError, checkSize } from '../changes.js';
import { byRange, type ByteSource, type Costs, cutShortError, HEAD_BYTES } from '../source.js';
import { discard, type Endpoint } from './endpoint.js';
import {
  checkEncoding,
  checkNotWebPage,
  MOST_HELD_BYTES,
  rangeOf,
  readBody,
  readWhole,
  refusal,
  tooLargeToHold,
  type Version,
  versionOf,
  wrongRange,
} from './replies.js';
import { checkNotTransient, TransientError, withRetries } from './retry.js';

const HTTP_COSTS: Costs = { gap: 2 ** 18, mostBytes: 2 ** 23, mostRanges: 1 };

/** Fetches by ranges, and checks each reply against what was asked and against the replies before it. */
class RemoteFile {
  private readonly version: Version = {};
  private held: Uint8Array | undefined;

  constructor(private readonly endpoint: Endpoint) {}

  get size(): number {
    return this.version.size ?? Infinity;
  }

  /** Fills `into`, or as much of it as the file has. A server may give less than it is asked for, so this asks for the rest. */
  async read(into: Uint8Array, start: number, signal: Signal): Promise<void> {
    for (let at = 0; at < into.length && start + at < this.size;) {
      at += await withRetries(this.endpoint.name, signal, () => this.readSome(into.subarray(at), start + at, signal));
    }
  }

  /** Makes one request, and gives how many bytes it put at the start of `into`. */
  private async readSome(into: Uint8Array, start: number, signal: Signal): Promise<number> {
    if (this.held) return copyFrom(this.held, start, into);
    const { name } = this.endpoint;
    const isOpening = this.version.size === undefined;
    const reply = await this.endpoint.request(`bytes=${start}-${start + into.length - 1}`, signal);
    const takeBody = this.check(reply, into, start);
    const count = await takeBody();
    if (isOpening) checkNotWebPage(name, reply, into.subarray(0, count));
    return count;
  }

  /** Checks a reply's status and headers, and returns what takes its body. The body of one that is refused is never fetched. */
  private check(reply: Reply, into: Uint8Array, start: number): () => Promise<number> {
    const { name } = this.endpoint;
    const { status } = reply;
    try {
      checkNotTransient(reply);
      if (status === 416) throw this.version.size ? changedError(name, 'it is shorter') : cutShortError(name, 0);
      if (status === 200) return () => this.takeWhole(reply, into, start);
      if (status !== 206) throw refusal(name, reply);
      const length = this.checkPart(reply, start, into.length);
      return () => this.takePart(reply, into.subarray(0, length));
    } catch (error) {
      discard(reply);
      throw error;
    }
  }

  private checkVersion(seen: Version): void {
    const { version, endpoint } = this;
    if (seen.size !== undefined) checkSize(endpoint.name, seen.size, (version.size ??= seen.size));
    for (const field of ['ETag', 'Last-Modified'] as const) {
      if (seen[field] !== undefined && seen[field] !== (version[field] ??= seen[field])) {
        throw changedError(endpoint.name, `its ${field} is another`);
      }
    }
  }

  /** Gives how many of the `wanted` bytes a 206 reply holds. */
  private checkPart(reply: Reply, start: number, wanted: number): number {
    const { name } = this.endpoint;
    checkEncoding(name, reply);
    const [first, last, size] = rangeOf(name, reply);
    const range = show(reply.headers.get('content-range'));
    this.checkVersion(versionOf(reply, size));
    if (!(first === start && last >= first && last < Math.min(start + wanted, this.size))) {
      throw wrongRange(name, reply, `${start}-${start + wanted - 1}`);
    }
    if (this.version.size === undefined) {
      throw new Error(
        `${name} has an unknown size: its server leaves the total length out of Content-Range (${range}).`,
      );
    }
    return last - first + 1;
  }

  private async takePart(reply: Reply, into: Uint8Array): Promise<number> {
    const length = await readBody(reply, (part, at) => {
      if (at + part.length > into.length) {
        throw new Error(`${this.endpoint.name} came with more than the ${into.length} bytes of its range.`);
      }
      into.set(part, at);
    });
    if (length < into.length) throw new TransientError(`a reply was cut short, at ${length} of ${into.length} bytes`);
    return length;
  }

  /** Takes a reply that holds the whole file. */
  private async takeWhole(reply: Reply, into: Uint8Array, start: number): Promise<number> {
    const file = await readWhole(reply, MOST_HELD_BYTES, () => tooLargeToHold(this.endpoint.name, reply));
    const size = file.length;
    this.checkVersion(versionOf(reply, size));
    // A server with ranges may answer so too, if the range covers the file. Asking it again lets a change be noticed.
    if (start > 0 || size > into.length) this.held = file;
    return copyFrom(file, start, into);
  }
}

function copyFrom(file: Uint8Array, start: number, into: Uint8Array): number {
  const part = file.subarray(start, start + into.length);
  into.set(part);
  return part.length;
}

export async function httpSource(endpoint: Endpoint, signal: Signal): Promise<ByteSource> {
  const file = new RemoteFile(endpoint);
  const head = new Uint8Array(HEAD_BYTES);
  await file.read(head, 0, signal);
  return {
    ...HTTP_COSTS,
    size: file.size,
    head: head.subarray(0, file.size),
    begin: async (own) => ({ read: byRange((into, start) => file.read(into, start, own)) }),
  };
}
