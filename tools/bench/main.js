// npm run bench [-- --sweep | --stored] [--write]. With --write, the results replace those in docs/performance.md.
// npm run bench -- --only 'argmax|gather' times the workloads whose set or name matches, without the other libraries.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { enable, instructions } from '@ndkit/native';
import { installPeers } from '../peers/install.js';
import { root, run, write } from '../shell.js';
import { renderChart } from './chart.js';
import { ROUTINES } from './contenders/routines.js';
import { MAP_LINE, SET_C } from './lines.js';
import { race, racing, startContender, startEngines } from './race.js';
import { timeStored } from './stored.js';
import { sweep } from './sweep.js';
import { indexingTables, mapSentence, PEERS, routinesTable } from './tables.js';
import { WORKLOADS } from './workloads.js';

const flag = { type: 'boolean' };
const { values: options } = parseArgs({
  options: { write: flag, sweep: flag, stored: flag, only: { type: 'string' } },
});
const workloads = [...SET_C, ...WORKLOADS];

function raceAll(contenders, chosen, settings) {
  return racing(contenders, async () => {
    const results = [];
    for (const workload of chosen) {
      console.error(`Timing ${workload.name}`);
      results.push({ ...workload, times: await race(contenders, workload, settings) });
    }
    return results;
  });
}

const startNumPyAndEngines = () => [startContender('NumPy', 'numpy'), ...startEngines()];

async function runSome(pattern) {
  const chosen = workloads.filter(({ set, name }) => pattern.test(`${set}: ${name}`));
  const { summary, lines, indexing } = indexingTables(await raceAll(startNumPyAndEngines(), chosen, { rounds: 7 }));
  return { summary, lines, indexing };
}

async function runSets() {
  installPeers();
  if (!enable()) console.error('The add-on is not built, so it is not timed.');
  const numpy = run('python3', ['-c', 'import numpy; print(numpy.__version__)']).trim();
  const others = [...PEERS.map((name) => startContender(name, name)), startContender('copy', 'memory-copy')];
  const results = await raceAll([...startNumPyAndEngines(), ...others], workloads);
  const [map] = await raceAll(startNumPyAndEngines(), [MAP_LINE]);
  const routines = await raceAll(
    ['stdlib', 'ndkit'].map((name) => startContender(name, 'routines', name)),
    Object.keys(ROUTINES).map((name) => ({ name })),
  );
  if (options.write) write(join(root, 'docs/performance.svg'), renderChart(results.filter(({ set }) => set === 'C')));
  const machine = `Measured on ${cpus().length} cores of an ${cpus()[0].model} (add-on: ${instructions() ?? 'none'}), ${process.platform}, with Node ${process.versions.node} and NumPy ${numpy}.`;
  return { machine, ...indexingTables(results), map: mapSentence(map), routines: routinesTable(routines) };
}

const sections = await (options.only
  ? runSome(new RegExp(options.only))
  : options.sweep
    ? sweep()
    : options.stored
      ? timeStored()
      : runSets());
console.log(`\n${Object.values(sections).join('\n\n')}`);

if (options.write && !options.only) {
  const path = join(root, 'docs/performance.md');
  const fill = (whole, name) => (name in sections ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : whole);
  write(path, readFileSync(path, 'utf8').replace(/<!-- (\w+) -->[^]*?<!-- end -->/g, fill));
  run('prettier', ['--write', path]);
}
