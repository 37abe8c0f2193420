import { basename } from 'node:path';
import { parseArgs } from 'node:util';

export const HELP = `Usage: ndkit FILE-OR-URL [INDEX] [options]

Lists the arrays in a .npy, .npz or .safetensors file, a sharded model or a Zarr
store. Given an index as between NumPy's brackets, it prints that selection, and
reads nothing else.

  --name NAME  the array to take, where there are several
  --view       serves a viewer on this machine, and prints its address
  --stats      prints the count, NaNs, minimum, maximum, mean and deviation
  --out FILE   saves the selection: as CSV or PNG by those endings, or as .npy
  --json       prints the list, or the statistics, as JSON
  --all        prints every element, and leaves none out
  --version    prints ndkit's version
  --help       shows this

  ndkit climate.zarr --view
  ndkit data.npy '::2, ..., 0'
  ndkit model.safetensors --stats
  ndkit data.npz '-1, 0' --name images --out last.png`;

export interface Arguments {
  readonly source: string;
  readonly index?: string;
  readonly name?: string;
  readonly out?: string;
  readonly view?: boolean;
  readonly stats?: boolean;
  readonly json?: boolean;
  readonly all?: boolean;
  readonly version?: boolean;
  readonly help?: boolean;
}

const [TEXT, FLAG] = [{ type: 'string' }, { type: 'boolean' }] as const;
const OPTIONS = {
  name: TEXT,
  out: TEXT,
  view: FLAG,
  stats: FLAG,
  json: FLAG,
  all: FLAG,
  version: FLAG,
  help: { ...FLAG, short: 'h' },
};

/** Endings that promise something that is not written. */
const OTHER_FORMATS = /\.(tsv|txt|json|xlsx?|jpe?g|tiff?|npz|zip|gz|safetensors|zarr|h5|hdf5|nc|mat|parquet)$/i;

/** No argument can hold this, so it hides the minus sign of an index from the parser of options. */
const SHIELD = '\0';

function checkTogether(given: Arguments): void {
  const { index, out, stats, json } = given;
  const actions = (['view', 'stats', 'out', 'all'] as const).filter((action) => given[action] !== undefined);
  if (actions.length > 1) throw new Error(`--${actions[0]} and --${actions[1]} do not go together.`);
  if (json && !stats && (actions.length > 0 || index !== undefined)) {
    throw new Error('--json is for the list of arrays and for --stats. To export elements, use --out.');
  }
  if (out !== undefined && OTHER_FORMATS.test(out)) {
    throw new Error(`--out cannot write ${basename(out)}. Give it a name that ends in .npy, .csv or .png.`);
  }
}

export function readArguments(args: readonly string[]): Arguments {
  const { values, positionals } = parseArgs({
    args: args.map((arg) => arg.replace(/^(?=-\s*\d)/, SHIELD)),
    options: OPTIONS,
    allowPositionals: true,
  });
  const unshield = (arg: string): string => arg.replace(SHIELD, '');
  const [source, index, ...extra] = positionals.map(unshield);
  const given = {
    ...values,
    source,
    index,
    name: values.name && unshield(values.name),
    out: values.out && unshield(values.out),
  };
  if (values.help || values.version) return given;
  if (source === undefined || extra.length > 0) {
    throw new Error("Expected a file or URL, and at most one index in quotes. See 'ndkit --help'.");
  }
  checkTogether(given);
  return given;
}
