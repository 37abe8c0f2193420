// Runs a loop of a million frames, each in a scope, and prints the process's memory as it goes.
import { accelerate, get, greater, max, multiply, reshape, remainder, arange, scope } from 'ndkit';

const CHECKPOINTS = [1e4, 1e5, 5e5, 1e6];

await accelerate();
const scores = reshape(remainder(arange(8 * 1000, { dtype: 'float32' }), 997), [8, 1000]);
const megabytes = [];
for (let frame = 1; frame <= CHECKPOINTS.at(-1); frame++) {
  // What is returned has another size each time, and is left to the collector.
  globalThis.kept = scope(() => get(scores, 0, greater(max(multiply(scores, 2), { axis: 0 }), 1000 + (frame % 997))));
  if (CHECKPOINTS.includes(frame)) megabytes.push([frame, Math.round(process.memoryUsage.rss() / 1e6)]);
}
console.log(JSON.stringify(megabytes));
