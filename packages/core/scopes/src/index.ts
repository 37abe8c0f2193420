/** Releases arrays, and keeps their memory for the next ones. @packageDocumentation */
export * from './reach.js';
export * from './release.js';
