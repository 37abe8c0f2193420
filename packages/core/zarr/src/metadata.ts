// Reads an array's own metadata, of either version. zarrita keeps its copy private, and has already rounded or dropped parts of it.
import { show } from '@ndkit/core-checks';
import type { Signal } from '@ndkit/types';
import { type Fields, parseFields } from './json.js';
import { unsupported } from './refusal.js';
import { getBytes, type ZarrStore } from './store.js';
import type { Codec, Context, ZarrArray } from './zarrita.js';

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

export const isSharding = ({ name }: Codec): boolean => name === 'sharding_indexed';

/** Reads a list of version 3's codecs. */
export function readCodecs(list: unknown): Codec[] {
  if (!Array.isArray(list)) throw unsupported(`the codecs ${show(list)}`);
  return list.map((codec) => ({ name: String(codec?.name ?? codec), configuration: codec?.configuration ?? {} }));
}

type Versioned = Omit<Metadata, 'fillValue' | 'mayBeRounded'>;

function readVersion2(fields: Fields): Versioned {
  const { dtype, chunks, order = 'C', filters, compressor } = fields;
  if (typeof dtype !== 'string') throw unsupported('a structured dtype');
  if (!Array.isArray(filters ?? [])) throw unsupported(`the filters ${show(filters)}`);
  const steps = [...((filters ?? []) as Fields[]), ...(compressor ? [compressor] : [])].map((step): Fields =>
    Object(step),
  );
  const codecs = [
    { name: 'transpose', configuration: { order } },
    ...steps.map(({ id, ...configuration }) => ({
      name: `numcodecs.${String(id).replace('numcodecs.', '')}`,
      configuration,
    })),
  ];
  return { version: 2, dataType: dtype, gridShape: chunks as number[], codecs };
}

function readVersion3(fields: Fields): Versioned {
  const { data_type: dataType, storage_transformers: transformers } = fields;
  const [grid] = readCodecs([fields.chunk_grid]);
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
  return { version: 3, dataType, gridShape, codecs: readCodecs(fields.codecs) };
}

export function readMetadata(fields: Fields, version: 2 | 3): Metadata {
  const read = version === 2 ? readVersion2 : readVersion3;
  return { ...read(fields), fillValue: fields.fill_value ?? null, mayBeRounded: false };
}

/** zarrita's store of consolidated metadata writes each array's anew, from rounded numbers. Version 2's original can still be had. */
async function withExactFill(metadata: Metadata, store: ZarrStore, path: string, signal: Signal): Promise<Metadata> {
  if (typeof metadata.fillValue !== 'bigint' || !('contents' in store)) return metadata;
  const bytes = metadata.version === 2 ? await getBytes(store, '/.zmetadata', signal) : undefined;
  const original =
    bytes && (parseFields(bytes, '.zmetadata').metadata as Record<string, Fields> | undefined)?.[path.slice(1)];
  return original ? { ...metadata, fillValue: original.fill_value } : { ...metadata, mayBeRounded: true };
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
    return withExactFill(readMetadata(parseFields(bytes, name), name === '.zarray' ? 2 : 3), store, path, signal);
  }
  if (failure) throw failure;
  return undefined;
}
