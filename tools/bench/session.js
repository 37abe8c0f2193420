// What a contender does with each request: it prepares a workload, or times some calls of it. This runs in browsers too.
import { checksum } from './data.js';

// Results are kept where the compiler cannot prove them unused.
globalThis.lastResult = undefined;

function time(run, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) globalThis.lastResult = run();
  return (performance.now() - start) / 1000;
}

async function timeInTurn(run, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) globalThis.lastResult = await run();
  return (performance.now() - start) / 1000;
}

/** On Linux, `maxRSS` starts from the peak of the process that spawned this one, and `VmHWM` does not. */
function peakBytes() {
  const { process } = globalThis;
  const status =
    process?.platform === 'linux' ? process.getBuiltinModule('fs').readFileSync('/proc/self/status', 'utf8') : '';
  return (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process?.resourceUsage().maxRSS ?? 0) * 1024;
}

/** Runs a job once, to check it, and to see how far it raises the peak of memory. */
async function check(job) {
  if (!job?.numbers) return { checksum: job && null };
  const before = peakBytes();
  const result = job.isAsync ? await job.run() : (job.runUnscoped ?? job.run)();
  const addedBytes = peakBytes() - before;
  return { checksum: checksum(job.numbers(result)), addedBytes };
}

/** Returns the function that answers requests. */
export function createSession({ prepare }) {
  let job;
  return async ({ workload, calls }) => {
    if (!workload) return { seconds: await (job.isAsync ? timeInTurn : time)(job.run, calls), peakBytes: peakBytes() };
    // The last workload's arrays go before the next are made.
    job?.dispose?.();
    job = globalThis.lastResult = undefined;
    globalThis.gc();
    return check((job = await prepare(workload)));
  };
}
