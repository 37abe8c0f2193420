import { parseArgs } from 'node:util';
import { ENGINES } from './suites.js';

const OPTIONS = {
  coverage: { type: 'boolean' },
  peers: { type: 'boolean' },
  delivery: { type: 'boolean' },
  engine: { type: 'string' },
  node: { type: 'string', multiple: true, default: [] },
};

/** The test command's options, and the `words` that pick files. It ends the process if they are wrong. */
export function readTestOptions(args) {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.engine !== undefined && !ENGINES.includes(values.engine)) {
      throw new Error(`The engines are ${ENGINES.join(', ')}.`);
    }
    return { ...values, words: positionals };
  } catch (error) {
    console.error(`${error.message}\nCONTRIBUTING.md lists the options.`);
    process.exit(1);
  }
}
