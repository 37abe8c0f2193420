/** The terms of an index, and the one parser of index strings. @packageDocumentation */
export * from './terms.js';
export * from './fields.js';
export * from './parse.js';
