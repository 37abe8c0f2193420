/** Plans strided copies, and runs them on the JavaScript engine or on the add-on. @packageDocumentation */
export * from './accelerator.js';
export { loopsFor, wordsAt } from './javascript.js';
export * from './overlap.js';
export * from './plan.js';
export * from './store.js';
export * from './transfer.js';
export { transfer as default } from './transfer.js';
