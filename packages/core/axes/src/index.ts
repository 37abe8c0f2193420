/** Reads the axes and counts that a routine is given, and lines an array up along them. @packageDocumentation */
export * from './along.js';
export * from './read.js';
