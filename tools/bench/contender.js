// One contender in a process of its own. It prepares a workload, or times some calls of it, for each JSON line it gets.
import { createInterface } from 'node:readline';
import { checksum } from './data.js';

const [file, variant] = process.argv.slice(2);
const { prepare } = await (await import(`./contenders/${file}.js`)).create(variant);
let job;

// Results are kept where the compiler cannot prove them unused.
globalThis.lastResult = undefined;

/** Lets go of the last workload's arrays before the next are made. */
function release() {
  job?.dispose?.();
  job = globalThis.lastResult = undefined;
  globalThis.gc();
}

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

const peakBytes = () => process.resourceUsage().maxRSS * 1024;

/** Runs a job once, to check it, and to see how far it raises the peak of memory. */
async function check() {
  if (!job?.numbers) return { checksum: job && null };
  const before = peakBytes();
  const result = job.isAsync ? await job.run() : job.run();
  const addedBytes = peakBytes() - before;
  return { checksum: checksum(job.numbers(result)), addedBytes, count: job.count?.() };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { workload, calls } = JSON.parse(line);
  if (workload) {
    release();
    job = await prepare(workload);
    console.log(JSON.stringify(await check()));
  } else {
    console.log(
      JSON.stringify({ seconds: await (job.isAsync ? timeInTurn : time)(job.run, calls), peakBytes: peakBytes() }),
    );
  }
}
