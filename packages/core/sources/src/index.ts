/** Where the bytes of a stored array come from: files, URLs, blobs, memory and file handles. @packageDocumentation */
export { readerOfFile } from './file.js';
export * from './file-system.js';
export { Endpoint } from './http/endpoint.js';
export * from './http/retry.js';
export * from './http/source.js';
export * from './http/whole.js';
export * from './http/secrets.js';
export * from './replace-file.js';
export * from './open.js';
export * from './source.js';
