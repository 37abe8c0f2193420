/** The one resolver: it turns index terms into a selection. @packageDocumentation */
export * from './terms.js';
export * from './ranges.js';
export * from './resolve.js';
export { resolve as default } from './resolve.js';
