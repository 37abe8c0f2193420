import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'tape';
import { inPasses } from '../../bench/passes.js';
import { root } from '../../shell.js';
import { scratchFolder } from '../../testing/scratch.js';

// From numpy_contender.py.
const EXPECTED = [597861, 78430, 588060, 469480, 314973, 352458, 95161, 135375, 165827];

test('the benchmark loads before the peers are installed, and all engines give the results of NumPy', async (t) => {
  const folder = scratchFolder();
  const tools = join(folder, 'tools');
  cpSync(join(root, 'tools'), tools, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  for (const file of ['docs/examples/programs.js', 'docs/examples/package.json']) {
    cpSync(join(root, file), join(folder, file));
  }
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const load = (name) => import(pathToFileURL(join(tools, 'bench', name)));
  await Promise.all(['chart.js', 'sweep.js', 'tables.js', 'contenders/routines.js'].map(load));

  const { racing, startContender } = await load('race.js');
  const { sweepWorkloads } = await load('workloads.js');
  const contenders = ['javascript', 'wasm', 'always'].map((engine) => startContender(engine, 'ndkit', engine));
  await racing(contenders, async () => {
    for (const { name, ask } of contenders) {
      const checksums = [];
      for (const workload of sweepWorkloads(11, 'int16')) checksums.push((await ask({ workload })).checksum);
      t.deepEqual(checksums, EXPECTED, name);
    }
  });
});

test('passes run every race before any again, and keep the rounds of each', async (t) => {
  let clock = 0;
  const raceOf = (name) => async () => {
    clock++;
    return [{ name, times: { ours: [clock, 10 * clock], peer: clock === 4 ? 'wrong' : [1] } }];
  };
  const [first, second] = await inPasses(raceOf('first'), raceOf('second'));
  t.deepEqual([first.name, first.times], ['first', { ours: [1, 10, 3, 30, 5, 50], peer: [1, 1, 1] }]);
  t.deepEqual([second.name, second.times], ['second', { ours: [2, 20, 4, 40, 6, 60], peer: 'wrong' }]);
  t.deepEqual(second.passes[2], { ours: [6, 60], peer: [1] });
});
