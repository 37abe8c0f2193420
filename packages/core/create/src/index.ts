/** Makes new arrays of any dtype: blank, copied from a view, or filled from nested arrays. @packageDocumentation */
export * from './arrays.js';
export * from './nested.js';
