// Times contenders on one workload. Each has its own process, and they take turns, so that noise falls on all alike.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { enable } from '@ndkit/native';
import { agree } from './data.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Starts `contenders/<file>.js`, or NumPy, from the benchmark in `folder`. */
export function startContender(name, file, variant = '', folder = HERE) {
  const [command, ...args] =
    file === 'numpy'
      ? ['python3', join(folder, 'numpy_contender.py'), variant]
      : [process.execPath, '--expose-gc', join(folder, 'contender.js'), file, variant];
  const child = spawn(command, args, {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
  // A contender that cannot start is reported when it is first asked something.
  for (const emitter of [child, child.stdin]) emitter.on('error', () => {});
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    name,
    pid: child.pid,
    stop: () => child.stdin.end(),
    async ask(request) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      const { value } = await replies.next();
      if (value === undefined) {
        throw new Error(`${name} stopped.${file === 'numpy' ? ' It needs python3 with NumPy.' : ''}`);
      }
      return JSON.parse(value);
    },
  };
}

/** One contender for each engine that loads. A suffix of ` scoped` has them make each call in a scope. */
export const startEngines = (suffix = '') => [
  ...(enable() ? [startContender(`add-on${suffix}`, 'ndkit', `native${suffix}`)] : []),
  startContender(`WebAssembly${suffix}`, 'ndkit', `wasm${suffix}`),
  startContender(`JavaScript${suffix}`, 'ndkit', `javascript${suffix}`),
];

export const startInChromium = (suffix = '') => [
  startContender(`Chromium WebAssembly${suffix}`, 'chromium', `ndkit:wasm${suffix}`),
  startContender(`Chromium JavaScript${suffix}`, 'chromium', `ndkit:javascript${suffix}`),
];

/** Runs `run`, and stops the contenders after it. */
export async function racing(contenders, run) {
  try {
    return await run(contenders);
  } finally {
    contenders.forEach(({ stop }) => stop());
  }
}

/** A round has at least this many calls unless they are slow, so that it takes in their garbage collection. */
const LEAST_CALLS = 8;

/** Doubles the number of calls until they last `seconds`, which also warms the code up. */
async function calibrate(contender, seconds) {
  for (let calls = 1; ; calls *= 2) {
    const taken = (await contender.ask({ calls })).seconds;
    if (taken >= seconds && (calls >= LEAST_CALLS || taken >= 5 * seconds)) return calls;
  }
}

/** Where a contender spends about half a second of the workload that it has prepared. */
export const sharesOf = async (contender) =>
  (await contender.ask({ calls: await calibrate(contender, 0.4), isProfiled: true })).shares;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** A peer's wrong result is reported in the table. Ours ends the run. */
function refuse({ name }, workload) {
  if (/JavaScript|WebAssembly|add-on|ndkit|loop/.test(name)) {
    throw new Error(`${name} gave a wrong result for ${workload.name}.`);
  }
  return 'wrong';
}

/**
 * Returns, by name, each contender's seconds for one call in each round. It is `undefined` for one that cannot do the work,
 * and `'wrong'` for one whose result is not that of the first contender. Each first runs for `warmUp` seconds, or up to twice that.
 */
export async function race(contenders, workload, { rounds = 9, seconds = 0.04, warmUp = 0 } = {}) {
  const results = {};
  const entries = [];
  let expected;
  for (const contender of contenders) {
    const { checksum, ...notes } = await contender.ask({ workload });
    contender.notes = notes;
    expected ??= checksum;
    if (checksum === undefined) continue;
    if (checksum !== null && !agree(checksum, expected, workload)) {
      results[contender.name] = refuse(contender, workload);
      continue;
    }
    if (warmUp > 0) await calibrate(contender, warmUp / 2);
    entries.push({ contender, calls: await calibrate(contender, seconds), times: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { contender, calls, times } of entries) times.push((await contender.ask({ calls })).seconds / calls);
  }
  for (const { contender, times } of entries) results[contender.name] = times;
  return results;
}
