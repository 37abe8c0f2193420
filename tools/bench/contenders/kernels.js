// A floor for work on the add-on: only the time inside its native loops counts, as if JavaScript took none.
// The variant `released` also counts the runtime's detaching of buffers, which any scope has to ask for.
import { createRequire } from 'node:module';
import { createSession } from '../session.js';
import { create as createEngine } from './ndkit.js';

const BINARY = `../../../packages/native/prebuilds/${process.platform}-${process.arch}/ndkit.node`;

export async function create(variant) {
  const require = createRequire(import.meta.url);
  const binding = require(BINARY);
  const milliseconds = { loops: 0, detaching: 0 };
  const timed = (part, action) =>
    function (...args) {
      const start = performance.now();
      const result = action.apply(this, args);
      milliseconds[part] += performance.now() - start;
      return result;
    };
  // The add-on's own properties are read-only, so ndkit is given a copy.
  require.cache[require.resolve(BINARY)].exports = Object.fromEntries(
    Object.getOwnPropertyNames(binding).map((name) => [
      name,
      typeof binding[name] === 'function' ? timed('loops', binding[name]) : binding[name],
    ]),
  );
  if (variant === 'released') {
    const [owner, name] = ArrayBuffer.prototype.transfer
      ? [ArrayBuffer.prototype, 'transfer']
      : [globalThis, 'structuredClone'];
    owner[name] = timed('detaching', owner[name]);
  }
  const session = createSession(await createEngine('native scoped'));
  async function measure(request) {
    milliseconds.loops = milliseconds.detaching = 0;
    await session(request);
    return { seconds: (milliseconds.loops + milliseconds.detaching) / 1000 };
  }
  return {
    async answer(request) {
      if (!request.workload) return measure(request);
      const reply = await session(request);
      await measure({ calls: 1 });
      // Work that never reaches the add-on has no such floor.
      return milliseconds.loops > 0 ? reply : {};
    },
  };
}
