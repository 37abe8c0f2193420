/** The zip container of `.npz` files, around fflate's compression. @packageDocumentation */

// fflate's own container checks no checksums, copies stored members, and does not align them.
export * from './read.js';
export * from './write.js';
export * from './directory.js';
export * from './names.js';
export { STORED } from './format.js';
