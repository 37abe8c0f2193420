// Reads an array's own metadata, of either version. zarrita keeps its copy private, and has already rounded or dropped parts of it.
import { isPlainObject, show } from '@ndkit/core-checks';
import type { Signal } from '@ndkit/types';
import { unsupported } from './refusal.js';
import { getBytes, type ZarrStore } from './store.js';
import type { Codec, Context, ZarrArray } from './zarrita.js';

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

type Fields = Record<string, unknown>;

export interface Metadata {
  readonly version: 2 | 3;
  /** Version 2's code, such as `<f4`, or version 3's name. */
  readonly dataType: string;
  /** The shape of what one key holds: a chunk, or a shard. */
  readonly gridShape: readonly number[];
  /** In the order of encoding. Those of version 2 are its order, filters and compressor. */
  readonly codecs: readonly Codec[];
  /** As in the JSON, but that a long integer is a bigint. */
  readonly fillValue: unknown;
  /** Whether a long integer may have been rounded on its way here. */
  readonly mayBeRounded: boolean;
}

const KNOWN_FIELDS = [
  'zarr_format',
  'node_type',
  'shape',
  'data_type',
  'chunk_grid',
  'chunk_key_encoding',
  'fill_value',
  'codecs',
  'attributes',
  'dimension_names',
  'storage_transformers',
];

/** `JSON.parse` would round a fill value of 16 digits or more. */
function parse(bytes: Uint8Array): Fields {
  const text = new TextDecoder()
    .decode(bytes)
    .replace(/("fill_value"\s*:\s*)(-?\d{16,})(?=\s*[,}])/g, '$1{"digits":"$2"}');
  return JSON.parse(text);
}

const readFillValue = (value: unknown): unknown =>
  isPlainObject(value) && typeof value.digits === 'string' ? BigInt(value.digits) : (value ?? null);

/** Reads a list of version 3's codecs. */
export function readCodecs(list: unknown): Codec[] {
  if (!Array.isArray(list)) throw unsupported(`the codecs ${show(list)}`);
  return list.map((codec) => ({ name: String(codec?.name ?? codec), configuration: codec?.configuration ?? {} }));
}

function readVersion2(fields: Fields): Omit<Metadata, 'mayBeRounded'> {
  const { dtype, chunks, order = 'C', filters, compressor } = fields;
  if (typeof dtype !== 'string') throw unsupported('a structured dtype');
  const steps = [...((filters ?? []) as Fields[]), ...(compressor ? [compressor as Fields] : [])];
  const codecs = [
    { name: 'transpose', configuration: { order } },
    ...steps.map(({ id, ...configuration }) => ({
      name: `numcodecs.${String(id).replace('numcodecs.', '')}`,
      configuration,
    })),
  ];
  return {
    version: 2,
    dataType: dtype,
    gridShape: chunks as number[],
    codecs,
    fillValue: readFillValue(fields.fill_value),
  };
}

function readVersion3(fields: Fields): Omit<Metadata, 'mayBeRounded'> {
  const { data_type: dataType, storage_transformers: transformers } = fields;
  const grid = fields.chunk_grid as Codec;
  if (typeof dataType !== 'string') {
    throw unsupported(`the dtype ${show((dataType as Fields | undefined)?.name ?? dataType)}`);
  }
  if (grid.name !== 'regular') throw unsupported(`the chunk grid ${show(grid.name)}`);
  const [transformer] = readCodecs(transformers ?? []);
  if (transformer) throw unsupported(`storage_transformers, here ${show(transformer.name)}`);
  for (const [name, value] of Object.entries(fields)) {
    const isIgnorable = KNOWN_FIELDS.includes(name) || value === null || (value as Fields).must_understand === false;
    if (!isIgnorable) throw unsupported(`the field ${show(name)}, which a reader must understand`);
  }
  const gridShape = grid.configuration.chunk_shape as number[];
  return {
    version: 3,
    dataType,
    gridShape,
    codecs: readCodecs(fields.codecs),
    fillValue: readFillValue(fields.fill_value),
  };
}

/** zarrita's store of consolidated metadata writes each array's anew, from rounded numbers. Version 2's original can still be had. */
async function withExactFill(metadata: Metadata, store: ZarrStore, path: string, signal: Signal): Promise<Metadata> {
  if (typeof metadata.fillValue !== 'bigint' || !('contents' in store)) return metadata;
  const bytes = metadata.version === 2 ? await getBytes(store, '/.zmetadata', signal) : undefined;
  const original = bytes && (parse(bytes).metadata as Record<string, Fields> | undefined)?.[path.slice(1)];
  return original
    ? { ...metadata, fillValue: readFillValue(original.fill_value) }
    : { ...metadata, mayBeRounded: true };
}

/** An array's metadata, or `undefined` if its store has none, as when a program made the array from metadata of its own. */
export async function loadMetadata(array: ZarrArray, context: Context, signal: Signal): Promise<Metadata | undefined> {
  const store = array.store as ZarrStore;
  // Only version 3 has keys that start with `c`, though it may have those of version 2.
  const names = context.encodeChunkKey([0]).startsWith('c') ? ['zarr.json'] : ['.zarray', 'zarr.json'];
  let failure: unknown;
  for (const name of names) {
    const { path } = array.resolve(name);
    // A bucket that cannot be listed answers 403 for a key that it lacks.
    const bytes = await getBytes(store, path, signal).catch((error) => void (failure ??= error));
    if (!bytes) continue;
    const read = name === '.zarray' ? readVersion2 : readVersion3;
    return withExactFill({ ...read(parse(bytes)), mayBeRounded: false }, store, path, signal);
  }
  if (failure) throw failure;
  return undefined;
}
