import type { DType, ElementOf } from './dtypes.js';
import type { Shape } from './ranks.js';

declare const item: unique symbol;

/**
 * An array of dtype `D` and rank `R` that stays in storage. Index it with `read` and `write`. It has nothing to close.
 * If it is generic, its elements are of the type `Item`.
 */
export interface StoredArray<D extends DType = DType, R extends number = number, Item = unknown> {
  /** Only the compiler sees this. */
  readonly [item]?: Item;
  readonly dtype: D;
  readonly ndims: R;
  readonly shape: Shape<R>;
  /** The file's own name for its dtype, such as `<f4` or `BF16`. Where nothing names it, this is `dtype`. */
  readonly storedType: string;
  /** The shape of the chunks that it is read in, if it has any. */
  readonly chunkShape: Shape<R> | undefined;
  /** What the format stores beside the array, such as its units, as JSON gives it. */
  readonly attributes: Readonly<Record<string, unknown>> | undefined;
  /** A name or `null` for each axis, if the format names them. */
  readonly axisNames: (string | null)[] | undefined;
  readonly [Symbol.toStringTag]: `StoredArray${string}`;
  toString(): string;
}

/** A stored array in a file, where a generic array is text. */
export type FileArray<D extends DType, R extends number> = StoredArray<
  D,
  R,
  [D] extends ['generic'] ? string : unknown
>;

/** What reading one element of a stored array gives. Where the dtype is not known, that is anything that a file can hold. */
export type StoredElement<D extends DType, Item> = ElementOf<D> &
  ('generic' extends D ? ([D] extends ['generic'] ? Item : ElementOf<Exclude<D, 'generic'>> | string) : unknown);

/** The platform's `AbortSignal`, where the compiler knows of one. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } }
  ? Own
  : {
      readonly aborted: boolean;
      readonly reason: unknown;
      throwIfAborted(): void;
      addEventListener(type: 'abort', listener: () => void): void;
      removeEventListener(type: 'abort', listener: () => void): void;
    };

/** Options of `read` and `write`. */
export interface AccessOptions {
  signal?: Signal;
  /** Is told after each piece how many of the selected elements are done. */
  onProgress?(progress: { done: number; total: number }): void;
  /** The most pieces in flight. Default: 8, or for Zarr as many chunks as fit 8 MiB, from 8 to 32. */
  concurrency?: number;
}

/** A `Blob` or a `File`. */
export interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** A file as generic-filehandle2 has it. */
export interface FileHandleLike {
  read(length: number, position: number, options?: { signal?: Signal }): Promise<Uint8Array>;
  stat(): Promise<{ size: number }>;
}

/** A `FileHandle` of `node:fs/promises`. */
export interface NodeFileHandle {
  readonly fd: number;
  readv(buffers: Uint8Array[], position: number): Promise<{ bytesRead: number }>;
  stat(): Promise<{ size: number }>;
}

/** Where a file's bytes come from. A string is a path, or an `http` or `https` URL. */
export type Source =
  string | { readonly href: string } | BlobLike | Uint8Array | ArrayBufferLike | FileHandleLike | NodeFileHandle;

/** What is read from the reply of a `fetch`. */
export interface Reply {
  readonly status: number;
  readonly type?: string;
  readonly redirected?: boolean;
  readonly url?: string;
  readonly headers: { get(name: string): string | null };
  readonly body: { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } } | null;
}

/** Options of the functions that open a source. */
export interface SourceOptions {
  /** Sent with each request: a record, pairs of names and values, or a `Headers`. */
  headers?: Readonly<Record<string, string>> | Iterable<readonly [string, string]> | Reply['headers'];
  /** Makes the requests, in place of the platform's `fetch`. After a redirect, it is also given the URL that that led to. */
  fetch?(
    url: string,
    init: { headers: Record<string, string>; signal: Signal; cache: 'no-store'; redirect?: 'manual' | 'follow' },
  ): Promise<Reply>;
  /** Stops the opening. Each `read` and `write` takes its own. */
  signal?: Signal;
}
