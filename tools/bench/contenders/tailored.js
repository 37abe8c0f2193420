// A floor for the JavaScript engine. It notes the calls that a workload makes, and runs a tailored loop in place of each
// that has one. Views and small calls then cost nothing, and the other calls are ndkit's own.
import { readFileSync } from 'node:fs';
import * as ndkit from 'ndkit';
import { countOf, inputsFor, toNdarray } from '../data.js';
import { SET_E } from '../programs.js';
import { canTailor, tailor } from '../tailor.js';
import { lineOf } from './ndkit.js';

const LEAST_TIMED = 4096;
const PROGRAMS = new URL('../../../docs/examples/programs.js', import.meta.url);

/** The example programs, with their imports taken from `nd`. */
function loadPrograms(nd) {
  const text = readFileSync(PROGRAMS, 'utf8');
  const names = [...text.matchAll(/^export function (\w+)/gm)].map(([, name]) => name);
  const body = text.replace(/^import (\{[^}]*\}) from 'ndkit';/m, 'const $1 = nd;').replace(/^export /gm, '');
  // eslint-disable-next-line no-new-func -- The text is the project's own.
  return new Function('nd', `${body}\nreturn { ${names} };`)(nd);
}

function traceCalls(workload) {
  const calls = [];
  const noting =
    (routine) =>
    (...args) => {
      const result = ndkit[routine](...args);
      calls.push({ routine, args, result });
      return result;
    };
  const nd = new Proxy({}, { get: (_, routine) => noting(routine) });
  const inputs = inputsFor(workload, (numbers, input) => toNdarray(ndkit, numbers, input));
  if (workload.set === 'E') SET_E.find(({ id }) => id === workload.id).call(loadPrograms(nd), inputs);
  else lineOf(workload)(nd, inputs);
  return calls;
}

const isLarge = (x) => x?.shape !== undefined && countOf(x.shape) >= LEAST_TIMED;

/** It cannot stop early, and knows only numbers that a typed array holds as they are. */
const suitsLoop = ({ routine, args, result }) =>
  canTailor(routine) &&
  !(/^(any|all)$/.test(routine) && typeof result !== 'object') &&
  ![...args, result].some((x) => /int64|float16/.test(x?.dtype));

export function create() {
  // V8's loops are slower once a scope has detached any buffer.
  ndkit.scope(() => void ndkit.zeros([LEAST_TIMED]));
  return {
    prepare(workload) {
      const calls = traceCalls(workload).filter(({ args, result }) => [result, ...args.flat()].some(isLarge));
      if (workload.set !== 'E' && !calls.some(suitsLoop)) return undefined;
      const steps = calls.map((call) => {
        const { routine, args, result } = call;
        return suitsLoop(call) ? tailor(ndkit, routine, args, result) : () => ndkit[routine](...args);
      });
      return { run: () => ndkit.scope(() => steps.forEach((step) => step())) };
    },
  };
}
