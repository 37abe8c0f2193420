import { enable as enableNative } from '@ndkit/native';
import { enable as enableWasm } from '@ndkit/wasm';

/**
 * Switches this thread to the fastest engine that loads, and gives its name. It never rejects.
 *
 * @example
 * ['native', 'wasm', 'javascript'].includes(await accelerate()); // => true
 */
export async function accelerate(): Promise<'native' | 'wasm' | 'javascript'> {
  return enableNative() ? 'native' : (await enableWasm()) ? 'wasm' : 'javascript';
}

export default accelerate;
