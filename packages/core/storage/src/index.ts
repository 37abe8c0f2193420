/** Splits a selection of a stored array into chunks or byte ranges, and moves each. @packageDocumentation */
export * from './access.js';
export { type Dimension, resolveStored, type Selection } from './dimensions.js';
export * from './grid.js';
export { isListed, partOfPositions, positionIn } from './positions.js';
export * from './in-place.js';
export * from './layers.js';
export * from './ranges.js';
export * from './stored-array.js';
