// npm run bench [-- --sweep] [--write]. With --write, the results replace those in docs/performance.md.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { enable, instructions } from '@ndkit/native';
import { installPeers } from '../peers/install.js';
import { root, run, write } from '../shell.js';
import { renderChart } from './chart.js';
import { ROUTINES } from './contenders/routines.js';
import { race, racing, startContender } from './race.js';
import { sweep } from './sweep.js';
import { indexingTables, routinesTable } from './tables.js';
import { WORKLOADS } from './workloads.js';

const writes = process.argv.includes('--write');

function raceAll(contenders, workloads) {
  return racing(contenders, async () => {
    const results = [];
    for (const workload of workloads) {
      console.error(`Timing ${workload.name}`);
      results.push({ ...workload, times: await race(contenders, workload) });
    }
    return results;
  });
}

async function runSets() {
  installPeers();
  const hasAddon = enable();
  if (!hasAddon) console.error('The add-on is not built, so only the JavaScript engine is timed.');
  const numpy = run('python3', ['-c', 'import numpy; print(numpy.__version__)']).trim();
  const indexing = await raceAll(
    [
      startContender('NumPy', 'numpy'),
      startContender('JavaScript', 'ndkit', 'javascript'),
      ...(hasAddon ? [startContender('add-on', 'ndkit', 'native')] : []),
      ...['stdlib', 'scijs', 'numpy-ts'].map((name) => startContender(name, name)),
      startContender('copy', 'memory-copy'),
    ],
    WORKLOADS,
  );
  const routines = await raceAll(
    ['stdlib', 'ndkit'].map((name) => startContender(name, 'routines', name)),
    Object.keys(ROUTINES).map((name) => ({ name })),
  );
  if (writes) write(join(root, 'docs/performance.svg'), renderChart(indexing));
  const machine = `Measured on ${cpus().length} cores of an ${cpus()[0].model} (add-on: ${instructions() ?? 'none'}), ${process.platform}, with Node ${process.versions.node} and NumPy ${numpy}.`;
  return { machine, ...indexingTables(indexing), routines: routinesTable(routines) };
}

const sections = await (process.argv.includes('--sweep') ? sweep() : runSets());
console.log(`\n${Object.values(sections).join('\n\n')}`);

if (writes) {
  const path = join(root, 'docs/performance.md');
  const fill = (whole, name) => (name in sections ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : whole);
  write(path, readFileSync(path, 'utf8').replace(/<!-- (\w+) -->[^]*?<!-- end -->/g, fill));
  run('prettier', ['--write', path]);
}
