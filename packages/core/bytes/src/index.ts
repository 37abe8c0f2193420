/** What every file format does with raw bytes: integers, byte order, text, checksums and signatures. @packageDocumentation */
export * from './bytes.js';
export * from './crc.js';
export * from './payload.js';
export * from './signatures.js';
