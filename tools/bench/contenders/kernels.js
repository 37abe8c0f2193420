// A floor for a program on the add-on: only the time inside its native loops counts, as if JavaScript took none.
import { createRequire } from 'node:module';
import { createSession } from '../session.js';
import { create as createEngine } from './ndkit.js';

const BINARY = `../../../packages/native/prebuilds/${process.platform}-${process.arch}/ndkit.node`;

export async function create() {
  const require = createRequire(import.meta.url);
  const binding = require(BINARY);
  let milliseconds = 0;
  const timed =
    (kernel) =>
    (...args) => {
      const start = performance.now();
      const result = kernel(...args);
      milliseconds += performance.now() - start;
      return result;
    };
  // The add-on's own properties are read-only, so ndkit is given a copy.
  require.cache[require.resolve(BINARY)].exports = Object.fromEntries(
    Object.getOwnPropertyNames(binding).map((name) => [
      name,
      typeof binding[name] === 'function' ? timed(binding[name]) : binding[name],
    ]),
  );
  const session = createSession(await createEngine('native scoped'));
  return {
    async answer(request) {
      milliseconds = 0;
      const reply = await session(request);
      if (milliseconds === 0) throw new Error('The work never reached the add-on.');
      return request.workload ? reply : { seconds: milliseconds / 1000 };
    },
  };
}
