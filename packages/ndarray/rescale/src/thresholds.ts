// The sizes at which `rescale` changes its method. Bundlers inline the constants of a file with no imports.

/** Fewer elements do not repay taking the numbers out. */
export const LEAST_BY_NUMBERS = 1024;

/** Nor does a smaller plane repay a call of its own. */
export const LEAST_IN_PLANE = 4096;
