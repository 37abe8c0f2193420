// Reads the replies to requests for ranges, by RFC 9110.
import { show } from '@ndkit/core-checks';
import type { Reply } from '@ndkit/types';
import { discard } from './endpoint.js';
import { connectionError } from './retry.js';

/** A file from a server without ranges is held in memory, if it is no larger than this. */
export const MOST_HELD_BYTES = 2 ** 24;

export function tooLargeToHold(name: string, reply: Reply): Error {
  checkEncoding(name, reply);
  return new Error(
    `${name} cannot be read in parts: its server ignores the Range header, and it is over 16 MiB. Download it, and open that.`,
  );
}

export const refusal = (name: string, { status }: Reply): Error =>
  new Error(`${name} cannot be read: the server answered ${status}.`);

export const wrongRange = (name: string, { headers }: Reply, asked: string): Error =>
  new Error(`${name} came with the wrong range: ${show(headers.get('content-range'))} for bytes ${asked}.`);

/** What shows that two replies are of one file. A reply may leave any of it out. */
export interface Version {
  size?: number;
  ETag?: string;
  'Last-Modified'?: string;
}

export function versionOf({ headers }: Reply, size: number | undefined): Version {
  // A proxy that compresses may weaken a tag, and that is no change.
  return {
    size,
    ETag: headers.get('etag')?.replace(/^W\//, ''),
    'Last-Modified': headers.get('last-modified') ?? undefined,
  };
}

/** Throws if a reply is compressed, for its ranges then count other bytes than the file's. */
export function checkEncoding(name: string, { headers }: Reply): void {
  const encoding = headers.get('content-encoding') ?? 'identity';
  if (encoding.toLowerCase() === 'identity') return;
  throw new Error(
    `${name} cannot be read in parts: it comes with Content-Encoding ${show(encoding)}. Serve or store it without that.`,
  );
}

/** The first and last bytes that a 206 reply holds, and the file's size if it tells. They are NaN if malformed. */
export function rangeOf(name: string, { headers }: Reply): [first: number, last: number, size: number | undefined] {
  const range = headers.get('content-range');
  if (range === null) {
    throw new Error(
      `${name} came with no Content-Range. For a page of another origin, the server must list it in Access-Control-Expose-Headers.`,
    );
  }
  const [, first, last, size] = /^bytes (\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec(range) ?? [];
  return [Number(first), Number(last), size === undefined || size === '*' ? undefined : Number(size)];
}

/** Hands each part of a body to `take`, with where it starts, and gives the body's length. If `take` throws, the rest is not fetched. */
export async function readBody(reply: Reply, take: (part: Uint8Array, at: number) => void): Promise<number> {
  const reader = reply.body?.getReader();
  const fail = (error: unknown): never => {
    throw connectionError(error);
  };
  let at = 0;
  try {
    for (let part; (part = (await reader?.read().catch(fail))?.value); at += part.length) take(part, at);
  } finally {
    reader?.cancel().catch(() => {});
  }
  return at;
}

/** A whole body. One of more than `mostBytes` is not fetched to its end. */
export async function readWhole(reply: Reply, mostBytes: number, tooLarge: () => Error): Promise<Uint8Array> {
  if (Number(reply.headers.get('content-length')) > mostBytes) {
    discard(reply);
    throw tooLarge();
  }
  const parts: [Uint8Array, number][] = [];
  const size = await readBody(reply, (part, at) => {
    if (at + part.length > mostBytes) throw tooLarge();
    parts.push([part, at]);
  });
  const body = new Uint8Array(size);
  for (const [part, at] of parts) body.set(part, at);
  return body;
}

/** Throws if the first bytes of a reply are a web page. A server may give any file that type, but no array's header is all text. */
export function checkNotWebPage(name: string, { headers }: Reply, head: Uint8Array): void {
  const isWebPage =
    /^text\/html/i.test(headers.get('content-type') ?? '') &&
    /^(\xef\xbb\xbf)?\s*<[^\0]*$/.test(String.fromCharCode(...head.subarray(0, 64)));
  if (!isWebPage) return;
  throw new Error(
    `${name} is an HTML web page. Check the URL: a development server sends its page for a file that is missing.`,
  );
}
