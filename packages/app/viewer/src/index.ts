/** A page for looking at stored arrays, and the server that the command runs for it. @packageDocumentation */
/// <reference types="node" />
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { holdsNumbers, toJson } from '@ndkit/app-internal-inspect';
import { encodeNpy } from '@ndkit/npy-encode';
import type { Arrays } from '@ndkit/stored-open';
import { type Catalogue, catalogueOf } from './catalogue.js';
import { LISTING_PATH, type Message, type Place, READ_PATH, SERVED, toFragment } from './protocol.js';

export type { Place } from './protocol.js';

const LOOPBACK = '127.0.0.1';
const PROGRESS_MILLISECONDS = 50;

/** Room for the longest index, percent-encoded. */
const MOST_REQUEST_BYTES = 2 ** 18;

/** The page holds the rest of its policy itself. When it is served, it may also talk to no other server, and use no eval. */
const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy':
    "connect-src 'self'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

const begin = (response: ServerResponse, status: number, type = 'text/plain'): ServerResponse =>
  response.writeHead(status, { ...HEADERS, 'content-type': type });

async function sendReading(catalogue: Catalogue, query: URLSearchParams, response: ServerResponse): Promise<void> {
  const controller = new AbortController();
  begin(response, 200, 'application/octet-stream').on('close', () => controller.abort());
  const send = (message: Message): unknown => response.write(`${toJson(message)}\n`);
  let toldAt = Date.now();
  try {
    const { values, bytes } = await catalogue.read(query.get('name') ?? '', query.get('index') ?? '', {
      signal: controller.signal,
      onProgress(progress) {
        if (Date.now() - toldAt < PROGRESS_MILLISECONDS) return;
        toldAt = Date.now();
        send(progress);
      },
    });
    const file = holdsNumbers(values) ? encodeNpy(values) : undefined;
    send({ bytes, shape: values.shape, elements: file ? undefined : (values.data as unknown[]) });
    response.end(file);
  } catch (error) {
    send({ error: (error as Error).message });
    response.end();
  }
}

function startsWithSecret(path: string, secret: string): boolean {
  const [given, wanted] = [Buffer.from(path).subarray(0, secret.length), Buffer.from(secret)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/** Serves the viewer for some arrays, to this machine alone. It has no route to any file, and none that writes. */
export async function serveViewer(
  opened: Arrays,
  title: string,
  place: Place = {},
): Promise<{ address: string; close(): void }> {
  const catalogue = catalogueOf(opened, title);
  const page = readFileSync(new URL('../bundles/viewer.html', import.meta.url), 'utf8').replace(
    '<html',
    `<html ${SERVED}`,
  );
  const secret = `/${randomBytes(24).toString('base64url')}/`;

  const server = createServer({ maxHeaderSize: MOST_REQUEST_BYTES });
  await once(server.listen(0, LOOPBACK), 'listening');
  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  server.on('request', ({ headers, method, url = '' }: IncomingMessage, response: ServerResponse) => {
    // Another site could point a name of its own at this machine, and would then count as the same origin.
    if (headers.host !== host) return begin(response, 403).end('Use the address that ndkit printed.');
    if (method !== 'GET') return begin(response.setHeader('allow', 'GET'), 405).end('This server only reads.');
    const [route, ...query] = startsWithSecret(url, secret) ? url.slice(secret.length).split('?') : [];
    if (route === '') return begin(response, 200, 'text/html; charset=utf-8').end(page);
    if (route === LISTING_PATH) return begin(response, 200, 'application/json').end(toJson(catalogue));
    if (route === READ_PATH) return sendReading(catalogue, new URLSearchParams(query.join('?')), response);
    return begin(response, 404).end('There is nothing here.');
  });
  const fragment = toFragment(place);
  return {
    address: `http://${host}${secret}${fragment && `#${fragment}`}`,
    close: () => server.close().closeAllConnections(),
  };
}
