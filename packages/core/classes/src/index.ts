export { PackedArray, PackedArray as default, type PackedArrayConstructor } from './methods.js';
export { type Format, type PackedSource, PackedStorage } from './storage.js';
export { complexFormat } from './complex.js';
