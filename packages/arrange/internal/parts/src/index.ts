/** What the functions that pick and join share. @packageDocumentation */
export * from './indices.js';
export * from './join.js';
export * from './narrow.js';
