/** The class of every ndarray, and its text and JSON forms. @packageDocumentation */
export * from './array.js';
export { formatElement, toGrid } from './print.js';
