// npm run bench [-- --sweep | --stored | --bare | --against CHECKOUT] [--write]. With --write, the results replace those in the manual.
// npm run bench -- --only 'argmax|gather' [--seed 1] times the workloads whose set or name matches, in Node and without other libraries.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { enable, instructions } from '@ndkit/native';
import { installPeers } from '../peers/install.js';
import { findOnPath, root, run, write } from '../shell.js';
import { raceAgainst, SWEPT } from './against.js';
import { renderChart } from './chart.js';
import { ROUTINES } from './contenders/routines.js';
import { SET_OF_FLOORS } from './floors.js';
import { bareLinesTable, bareProgramsTable, floorsTable, headlineTables } from './headline.js';
import { MAP_LINE, SET_C } from './lines.js';
import { inPasses } from './passes.js';
import { SET_E } from './programs.js';
import { race, racing, startContender, startEngines, startInChromium } from './race.js';
import { timeStored } from './stored.js';
import { survey } from './survey.js';
import { sweep } from './sweep.js';
import { indexingTables, mapSentence, PEERS, ratiosTable, routinesTable, table, within } from './tables.js';
import { WORKLOADS } from './workloads.js';

/** Tune on other seeds, so that what is published is of calls that nobody has tuned for. */
const PUBLISHED_SEED = 6932;
const PAGES = ['docs/performance.md', 'docs/measurements.md'];

/** The survey has many calls, so each gets less time. */
const BRIEFLY = { rounds: 5, seconds: 0.015 };

/** V8 is often still compiling a small call in its first rounds. */
const SMALL = { ...BRIEFLY, rounds: 9 };

/** V8 takes about this long to compile every step of a program. */
const WARMED = { warmUp: 1 };

const flag = { type: 'boolean' };
const text = { type: 'string' };
const { values: options } = parseArgs({
  options: { write: flag, sweep: flag, stored: flag, bare: flag, against: text, only: text, seed: text },
});
const seed = Number(options.seed ?? PUBLISHED_SEED);
const [large, middling, small] = ['large', 'middling', 'small'].map((size) => survey(seed, size));

const inNode = () => [...startEngines(), ...startEngines(' scoped')];
const loops = () => [startContender('loop', 'loop'), startContender('Chromium loop', 'chromium', 'loop:')];

function raceAll(contenders, chosen, settings) {
  const all = [startContender('NumPy', 'numpy'), ...contenders];
  return racing(all, () => timeEach(all, chosen, settings));
}

async function timeEach(contenders, chosen, settings) {
  const results = [];
  for (const workload of chosen) {
    console.error(`Timing ${workload.name}`);
    results.push({ ...workload, times: await race(contenders, workload, settings) });
  }
  return results;
}

/** The workloads of sets A to D, and of `more`, that `--only` allows. */
function choose(more) {
  const pattern = new RegExp(options.only ?? '');
  return [...SET_C, ...WORKLOADS, ...large, ...small, ...more].filter(({ set, name }) =>
    pattern.test(`${set}: ${name}`),
  );
}

async function runSome() {
  const chosen = choose(SET_E);
  return { some: ratiosTable(await raceAll(inNode(), chosen, BRIEFLY)) };
}

function describeMachine() {
  const numpy = run('python3', ['-c', 'import numpy; print(numpy.__version__)']).trim();
  const processor = `${cpus().length} cores of an ${cpus()[0].model} (add-on: ${(enable() && instructions()) || 'none'})`;
  return `Measured on ${processor}, ${process.platform}, with Node ${process.versions.node} and NumPy ${numpy}.`;
}

async function timeFloors() {
  const inBoth = () => [...startEngines(' scoped'), startContender('barest copied', 'barest', 'copied')];
  const bare = () => [
    startContender('bare loop', 'bare-lines'),
    startContender('bare loop scoped', 'bare-lines', 'scoped'),
  ];
  const results = await inPasses(
    () => raceAll([...inBoth(), ...bare()], SET_C),
    () => raceAll([...inBoth(), startContender('add-on kernels', 'kernels'), startContender('loop', 'loop')], SET_E),
    () => raceAll([...loops(), ...inNode()], SET_OF_FLOORS),
  );
  return {
    bareLines: bareLinesTable(within(results, 'C')),
    barePrograms: bareProgramsTable(within(results, 'E')),
    floors: floorsTable(within(results, 'floors')),
  };
}

async function runSets() {
  installPeers();
  const browser = run(process.env.CHROMIUM ?? findOnPath('chromium'), ['--version']).match(/\d+/)[0];
  const everywhere = () => [...inNode(), ...startInChromium(), ...startInChromium(' scoped')];
  const inScopes = () => [...startEngines(' scoped'), ...startInChromium(' scoped')];
  const others = () => [...PEERS.map((name) => startContender(name, name)), startContender('copy', 'memory-copy')];
  const tailored = () => startContender('tailored', 'tailored');
  const barest = (variant) => startContender(`barest ${variant}`, 'barest', variant);
  const freshFloors = () => [barest('fresh'), startContender('Chromium barest fresh', 'chromium', 'barest:fresh')];
  const rowMajor = () => startContender('NumPy, row-major', 'numpy', 'row-major');
  const kernels = () => startContender('add-on kernels', 'kernels', 'released');
  const warmPrograms = SET_E.map((program) => ({ ...program, set: 'E warm' }));
  const results = await inPasses(
    () => raceAll([...everywhere(), ...others()], SET_C),
    () => raceAll([...inNode(), ...others()], WORKLOADS),
    () => raceAll([...everywhere(), ...loops(), tailored()], SET_E),
    () => raceAll([...inScopes(), ...loops()], warmPrograms, WARMED),
    () => raceAll([...inScopes(), tailored(), barest('copied'), kernels(), rowMajor()], large, BRIEFLY),
    () => raceAll([...startEngines(), ...startInChromium(), ...freshFloors()], small, SMALL),
  );
  const [map] = await raceAll(startEngines(), [MAP_LINE]);
  const libraries = ['stdlib', 'ndkit'].map((name) => startContender(name, 'routines', name));
  const named = Object.keys(ROUTINES).map((name) => ({ name }));
  const routines = await racing(libraries, () => timeEach(libraries, named));
  const frames = JSON.parse(run(process.execPath, [join(root, 'tools/bench/frames.js')]));
  if (options.write) write(join(root, 'docs/performance.svg'), renderChart(within(results, 'C')));
  return {
    machine: `${describeMachine()} The browser is Chromium ${browser}.`,
    ...headlineTables(results),
    ...indexingTables(within(results, 'A', 'B', 'C')),
    frames: table(
      ['After this many frames', ...frames.map(([count]) => count.toLocaleString('en'))],
      [["The process's memory", ...frames.map(([, megabytes]) => `${megabytes} MB`)]],
    ),
    map: mapSentence(map),
    routines: routinesTable(routines),
  };
}

async function runChosen() {
  if (options.against) {
    const workloads = choose([...middling, ...SWEPT]);
    return { againstMachine: describeMachine(), ...(await raceAgainst(resolve(options.against), workloads)) };
  }
  if (options.only) return runSome();
  if (options.sweep) return { sweepMachine: describeMachine(), ...(await sweep()) };
  if (options.stored) return { storedMachine: describeMachine(), ...(await timeStored()) };
  return options.bare ? timeFloors() : runSets();
}

const sections = await runChosen();
console.log(`\n${Object.values(sections).join('\n\n')}`);

for (const page of options.write && !options.only ? PAGES : []) {
  const path = join(root, page);
  const fill = (whole, name) => (name in sections ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : whole);
  write(path, readFileSync(path, 'utf8').replace(/<!-- (\w+) -->[^]*?<!-- end -->/g, fill));
  run('prettier', ['--write', path]);
}
