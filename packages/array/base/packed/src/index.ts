export { PackedArray, PackedArray as default, type PackedArrayConstructor } from './methods.js';
export type { Format, PackedSource } from './storage.js';
export { complexFormat } from './complex.js';
