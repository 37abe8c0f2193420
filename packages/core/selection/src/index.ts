/** The one resolver: it turns index terms into a selection. @packageDocumentation */
export * from './ranges.js';
export * from './resolve.js';
