import { stridedFill } from './strided-fill.js';
import { disable, enable, instructions } from './switch.js';

export * from './switch.js';
export * from './strided-fill.js';

/**
 * An optional Node-API add-on that runs large copies, casts, gathers, masks and searches with vector instructions.
 * It works in place on your buffers, on the calling thread.
 *
 * The package carries the binaries that were built for its release, and its C++ source. For another platform, run
 * `npm run build` in its installed folder, which needs a C++17 compiler, make and Python.
 *
 * @example
 * console.log(`engine: ${native.enable() ? 'native' : 'javascript'}`);
 * native.disable();
 * native.instructions(); // => undefined
 */
export const native = { enable, disable, instructions, stridedFill };

export default native;
