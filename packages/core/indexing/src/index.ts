/** NumPy's whole index, for reading and writing. `get`, `set` and both kinds of fancy array call this. @packageDocumentation */
export * from './access.js';
export * from './index-object.js';
export * from './terms.js';
