/** The arithmetic that the z-tests share. @packageDocumentation */
export * from './alternatives.js';
export * from './mean.js';
export * from './normal.js';
export * from './decide.js';
