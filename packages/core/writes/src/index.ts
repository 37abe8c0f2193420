/** The checks that every write makes before it changes anything. @packageDocumentation */
export * from './out.js';
export * from './target.js';
