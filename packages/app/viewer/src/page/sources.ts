// Where the page gets its arrays: from the command's server, or from a file or URL that it opens itself.
import { nameLoneArray } from '@ndkit/app-internal-inspect';
import { withoutSecrets } from '@ndkit/core-sources';
import { array } from '@ndkit/ndarray-array';
import { from } from '@ndkit/ndarray-from';
import { decodeNpy } from '@ndkit/npy-decode';
import { encodeNpy } from '@ndkit/npy-encode';
import { openArrays } from '@ndkit/stored-open';
import { reshape } from '@ndkit/ndarray-reshape';
import type { AccessOptions, NDArray } from '@ndkit/types';
import { type Catalogue, catalogueOf, type Reading } from '../catalogue.js';
import { LISTING_PATH, type Message, READ_PATH } from '../protocol.js';

const NEW_LINE = 10;

async function request(path: string, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(path, { signal }).catch((cause) => {
    throw new Error('The ndkit command that served this page has stopped. Run it again.', { cause });
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response;
}

async function readServed(name: string, index: string, { signal, onProgress }: AccessOptions): Promise<Reading> {
  const response = await request(`${READ_PATH}?${new URLSearchParams({ name, index })}`, signal);
  const reader = (response.body as ReadableStream<Uint8Array<ArrayBuffer>>).getReader();
  const decoder = new TextDecoder();
  const payload: Uint8Array<ArrayBuffer>[] = [];
  let outcome: Extract<Message, { bytes: number }> | undefined;
  let line = '';
  for (let part; (part = (await reader.read()).value);) {
    while (!outcome && part.length > 0) {
      const end: number = part.indexOf(NEW_LINE) + 1 || part.length;
      line += decoder.decode(part.subarray(0, end), { stream: true });
      const isWhole = part[end - 1] === NEW_LINE;
      part = part.subarray(end);
      if (!isWhole) continue;
      const message = JSON.parse(line) as Message;
      line = '';
      if ('error' in message) throw new Error(message.error);
      if ('bytes' in message) outcome = message;
      else onProgress?.(message);
    }
    payload.push(part);
  }
  if (!outcome) throw new Error('The reply was cut short.');
  const { bytes, shape, elements } = outcome;
  const values = elements
    ? reshape(array(elements as unknown[], { dtype: 'generic', flatten: false }), shape)
    : decodeNpy(await new Blob(payload).arrayBuffer());
  return { bytes, values: values as NDArray };
}

export async function openServed(): Promise<Catalogue> {
  return { ...(await (await request(LISTING_PATH)).json()), read: readServed };
}

async function pictureToNpy(file: File): Promise<Uint8Array> {
  const bitmap = await createImageBitmap(file);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  return encodeNpy(from(context.getImageData(0, 0, bitmap.width, bitmap.height)));
}

export const titleOf = (source: File | string): string =>
  typeof source === 'string' ? (withoutSecrets(source).replace(/\/+$/, '').split('/').at(-1) as string) : source.name;

export async function openOwn(source: File | string, signal: AbortSignal): Promise<Catalogue> {
  const title = titleOf(source);
  const isPicture = typeof source !== 'string' && source.type.startsWith('image/');
  return catalogueOf(
    nameLoneArray(await openArrays(isPicture ? await pictureToNpy(source) : source, { signal }), title),
    title,
  );
}
