/** NumPy's whole index, for reading and writing. `get`, `set` and both kinds of fancy array call this. @packageDocumentation */
export * from './terms.js';
export * from './access.js';
export { readIndexed as default } from './access.js';
