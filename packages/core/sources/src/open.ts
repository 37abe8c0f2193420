import { readBytes } from '@ndkit/core-bytes';
import { expect, expectFunction, isArrayBuffer, isObject, isSize, readOptions, show } from '@ndkit/core-checks';
import { nodeModule } from '@ndkit/core-runtime';
import { inTaskGroup, readSignal, type TaskGroup } from '@ndkit/core-tasks';
import type { BlobLike, FileHandleLike, Signal, SourceOptions } from '@ndkit/types';
import { fileSource } from './file.js';
import { Endpoint } from './http/endpoint.js';
import { withoutSecrets } from './http/secrets.js';
import { httpSource } from './http/source.js';
import { blobSource, handleSource, memorySource } from './objects.js';
import type { ByteSource, Purpose, Session } from './source.js';

/** A path, from a string or a `file` URL. */
export function toPath(text: string): string {
  return /^file:/i.test(text)
    ? (nodeModule<{ fileURLToPath(url: string): string }>('url')?.fileURLToPath(text) ?? text)
    : text;
}

/** The path or the URL that a source names, or `undefined` if it is an object that holds the bytes. */
export function locate(source: unknown, options: SourceOptions): string | Endpoint | undefined {
  const text = isObject(source) ? source.href : source;
  if (typeof text !== 'string') return undefined;
  // In a page, where there are no paths, a string is a URL that may be relative.
  const page = nodeModule('fs') ? undefined : (globalThis as { location?: { href: string } }).location?.href;
  if (page || /^https?:/i.test(text)) return new Endpoint(text, page, options);
  if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(text)) {
    throw new TypeError(`Cannot open ${show(withoutSecrets(text))}. Use its http or https URL.`);
  }
  return toPath(text);
}

/** Lets one opener hand a source to another, which then makes no request for what is known. */
export class OpenedSource {
  constructor(readonly bytes: ByteSource) {}
}

function createSource(source: unknown, options: SourceOptions, signal: Signal): ByteSource | Promise<ByteSource> {
  if (source instanceof OpenedSource) return source.bytes;
  const place = locate(source, options);
  if (place !== undefined) return typeof place === 'string' ? fileSource(place) : httpSource(place, signal);
  if (isArrayBuffer(source) || ArrayBuffer.isView(source)) return memorySource(readBytes(source));
  if (isObject(source) && typeof source.slice === 'function' && isSize(source.size)) {
    return blobSource(source as unknown as BlobLike);
  }
  const isHandle = isObject(source) && typeof source.read === 'function' && typeof source.stat === 'function';
  expect(isHandle, 'source', 'a path, a URL, a Blob, bytes, or an object with read and stat', source);
  return handleSource(source as unknown as FileHandleLike);
}

/** Gives `length` bytes from a position, or as many as there are. */
export type Peek = (position: number, length: number) => Promise<Uint8Array>;

/** Runs `use` in one session of a source. */
export async function inSession<T>(
  source: ByteSource,
  signal: Signal,
  purpose: Purpose,
  use: (session: Session) => Promise<T>,
): Promise<T> {
  const session = await source.begin(signal, purpose);
  try {
    const result = await use(session);
    await session.verify?.();
    return result;
  } finally {
    try {
      // A change to the file spoils a result, and explains a fault better than the fault does.
      await session.confirm?.();
    } finally {
      session.close?.();
    }
  }
}

/** Reads a source's headers. What lies inside the last range that was read is not read again. */
export function peeking<T>(source: ByteSource, signal: Signal, use: (peek: Peek) => Promise<T>): Promise<T> {
  let [start, known] = [0, source.head ?? new Uint8Array(0)];
  return inSession(source, signal, 'read', (session) =>
    use(async (position, wanted) => {
      signal.throwIfAborted();
      const length = Math.max(Math.min(wanted, source.size - position), 0);
      if (position >= start && position + length <= start + known.length) {
        return known.subarray(position - start, position - start + length);
      }
      const bytes = new Uint8Array(length);
      if (length > 0) await session.read(bytes, [position, length, 0]);
      [start, known] = [position, bytes];
      return bytes;
    }),
  );
}

/** Checks the options of an opener, whose own are `names`. */
export function readSourceOptions(options: unknown, names: readonly string[]): SourceOptions {
  const settings = readOptions(options, 'headers', 'fetch', 'signal', ...names) as SourceOptions;
  if (settings.fetch !== undefined) expectFunction(settings.fetch, 'fetch');
  readSignal(settings.signal);
  return settings;
}

/** Opens what a user gave, and runs `use` to read its headers. `names` are the caller's own options. */
export async function openSource<T>(
  given: unknown,
  options: unknown,
  names: readonly string[],
  use: (peek: Peek, source: ByteSource, tasks: TaskGroup) => Promise<T>,
): Promise<T> {
  const settings = readSourceOptions(options, names);
  return inTaskGroup(settings.signal, false, async (tasks) => {
    const source = await createSource(given, settings, tasks.signal);
    return peeking(source, tasks.signal, (peek) => use(peek, source, tasks));
  });
}
