/** The pieces of NumPy's `.npy` format that reading and writing share. @packageDocumentation */
export * from './bytes.js';
export * from './header.js';
export * from './payload.js';
export * from './sniff.js';
export * from './crc.js';
