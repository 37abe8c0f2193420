// The sizes at which elementwise loops change their method. Bundlers inline the constants of a file with no imports.

/** From this many elements on, JavaScript gains more from working in scratch memory than the copies cost. Words gain from fewer. */
export const LEAST_IN_SCRATCH = 2 ** 12;

/** V8 compiles the scratch memory into a loop only when it is next called, so short calls get there sooner than a long one. */
export const STRETCH = 2 ** 11;

/** Viewing fewer bytes than this as words costs more than it saves. */
export const LEAST_IN_WORDS = 128;
