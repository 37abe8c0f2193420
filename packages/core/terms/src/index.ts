/** The one parser of index strings. @packageDocumentation */
export * from './parse.js';
export * from './fields.js';
export { parseIndex as default } from './parse.js';
