/** What the command and the viewer both do with arrays: list, select, summarise, colour and export them. @packageDocumentation */
export * from './boxes.js';
export * from './colours.js';
export * from './entries.js';
export * from './limits.js';
export * from './selected.js';
export * from './statistics.js';
export * from './text.js';
export * from './values.js';
