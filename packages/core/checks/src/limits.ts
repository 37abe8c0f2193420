// Bundlers inline the constants of a file with no imports.

export const MAX_RANK = 64;
