import { stridedFill } from './strided-fill.js';
import { disable, enable, instructions } from './switch.js';

export * from './switch.js';
export * from './strided-fill.js';

/**
 * An optional Node-API add-on that runs large copies, casts, gathers, masks and searches with vector instructions.
 * It works in place on your buffers, on the calling thread.
 *
 * A release carries binaries for x86-64 Linux, arm64 Linux and x86-64 Windows, and the C++ source. For another platform,
 * run `npm run build` in the installed package's folder, which needs GCC or clang, make and Python.
 *
 * @example
 * console.log(`engine: ${native.enable() ? 'native' : 'javascript'}`);
 * native.disable();
 * native.instructions(); // => undefined
 */
export const native = { enable, disable, instructions, stridedFill };

export default native;
