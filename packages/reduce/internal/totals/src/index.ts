/** The folds behind the reductions of numbers, and the steps that turn their totals into results. @packageDocumentation */
export * from './dtypes.js';
export * from './extremes.js';
export * from './means.js';
export * from './products.js';
export * from './reduce.js';
export * from './running.js';
export * from './sums.js';
