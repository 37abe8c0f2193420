/** Reads and writes the header of NumPy's `.npy` format. @packageDocumentation */
export * from './header.js';
