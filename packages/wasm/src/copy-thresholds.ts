// The costs and sizes that decide which copies a kernel takes. Bundlers inline the constants of a file with no imports.

/** Rough costs, as the bytes that could be copied in the same time: of a kernel's load, and of an element of a JavaScript loop. */
export const BYTES_PER_LOAD = 16;
export const BYTES_PER_LOOPED = 32;

/** Choosing boxes and a kernel takes a few microseconds, so a plan's calls must add up to this many times the work that a simple call needs. */
export const LEAST_REARRANGED = 4;

/** How many times shorter a run can be for a kernel than for a copy, at the same cost. */
export const SHORTER_INSIDE = 16;

/** A row this long is copied out by itself for less than it costs to read the target in, and blend the row with its gaps. */
export const SHORTEST_TAKEN_ROW = 512;

export const SHORTEST_CAST_ROW = 128;
export const MOST_GAP_BYTES = 256;
export const MOST_KNOWN = 64;
export const MOST_CACHED_BYTES = 2 ** 21;

export const LONG_ROW = 256;

/** The runtime reverses a row of wide elements this long faster than it could be copied in and out. */
export const LEAST_REVERSED_BYTES = 4096;

/** A row's last vector may take steps past its end. The module's memory has this much room around the source for that. */
export const MOST_OVERREAD = 2 ** 15;

/** A short axis of a transpose is joined by the next, unless it has this many places. */
export const LONG_ENOUGH = 128;
