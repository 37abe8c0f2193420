// One request for one small file, such as a chunk, or for a part of it. The caller tries again.
import type { Reply, Signal } from '@ndkit/types';
import { discard, type Endpoint } from './endpoint.js';
import {
  checkEncoding,
  checkNotWebPage,
  MOST_HELD_BYTES,
  rangeOf,
  readWhole,
  refusal,
  tooLargeToHold,
  wrongRange,
} from './replies.js';
import { checkNotTransient, TransientError } from './retry.js';

/** Some bytes from an offset on, or a file's last ones. */
export type Part = { offset: number; length: number } | { suffixLength: number };

/** Where a part starts and ends in a file of `size` bytes, which may not have all of it. */
export function boundsOf(part: Part, size: number): [start: number, end: number] {
  if ('suffixLength' in part) return [Math.max(size - part.suffixLength, 0), size];
  return [Math.min(part.offset, size), Math.min(part.offset + part.length, size)];
}

export const tooLarge = (name: string, mostBytes: number): Error =>
  new RangeError(`${name} has more than the ${mostBytes} bytes that it may.`);

async function request<T>(
  endpoint: Endpoint,
  range: string | undefined,
  signal: Signal,
  take: (reply: Reply) => Promise<T>,
): Promise<T | undefined> {
  const reply = await endpoint.request(range, signal);
  try {
    checkNotTransient(reply);
    return reply.status === 404 ? undefined : await take(reply);
  } finally {
    discard(reply);
  }
}

/** Gives `undefined` if there is no such file. */
export function fetchWhole(endpoint: Endpoint, mostBytes: number, signal: Signal): Promise<Uint8Array | undefined> {
  const { name } = endpoint;
  return request(endpoint, undefined, signal, async (reply) => {
    if (reply.status !== 200) throw refusal(name, reply);
    const bytes = await readWhole(reply, mostBytes, () => tooLarge(name, mostBytes));
    checkNotWebPage(name, reply, bytes);
    return bytes;
  });
}

/** Gives as much of a part as the file has, or `undefined` if there is no such file. */
export function fetchPart(endpoint: Endpoint, part: Part, signal: Signal): Promise<Uint8Array | undefined> {
  const { name } = endpoint;
  const asked = 'suffixLength' in part ? `-${part.suffixLength}` : `${part.offset}-${part.offset + part.length - 1}`;
  return request(endpoint, `bytes=${asked}`, signal, async (reply) => {
    if (reply.status === 416) return new Uint8Array(0);
    if (reply.status === 200) {
      const file = await readWhole(reply, MOST_HELD_BYTES, () => tooLargeToHold(name, reply));
      checkNotWebPage(name, reply, file);
      return file.slice(...boundsOf(part, file.length));
    }
    if (reply.status !== 206) throw refusal(name, reply);
    checkEncoding(name, reply);
    const [first, last, size = last + 1] = rangeOf(name, reply);
    const [start, end] = boundsOf(part, size);
    // Some servers take `-9` for `0-9`, but still tell the size.
    if ('suffixLength' in part && first === 0 && start > 0) {
      discard(reply);
      return fetchPart(endpoint, { offset: start, length: end - start }, signal);
    }
    if (first !== start || last !== end - 1) throw wrongRange(name, reply, asked);
    const bytes = await readWhole(reply, end - start, () => tooLarge(name, end - start));
    if (bytes.length < end - start) throw new TransientError('a reply was cut short');
    return bytes;
  });
}
