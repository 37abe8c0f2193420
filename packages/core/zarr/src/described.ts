// An array whose metadata ndkit has fetched itself. zarrita is then needed only for its keys and codecs.
import { areSizes, checkRank, show } from '@ndkit/core-checks';
import { countOf } from '@ndkit/core-layout';
import { type Chunked, type Stored, storedInChunks, TEXT_IS_READ_ONLY } from '@ndkit/core-storage';
import { concurrencyFor } from './concurrency.js';
import { readDataType } from './data-types.js';
import { readFormat } from './format.js';
import { createChunkOpener } from './grid.js';
import { type Fields, toRecord } from './json.js';
import { isSharding, readMetadata } from './metadata.js';
import { unsupported } from './refusal.js';
import type { ZarrStore } from './store.js';
import { type ArrayClass, createBareArray, type Codec } from './zarrita.js';

/** An array's or a group's metadata. Version 2 keeps the attributes in a file of their own. */
export interface ZarrNode {
  readonly version: 2 | 3;
  readonly fields: Fields;
  readonly attributes: unknown;
}

export const SHARDS_ARE_READ_ONLY = 'zarrita cannot write shards.';

/** A list of names, if it has a string or `null` for each axis. */
export function readAxisNames(names: unknown, rank: number): (string | null)[] | undefined {
  const isValid =
    Array.isArray(names) && names.length === rank && names.every((name) => name === null || typeof name === 'string');
  return isValid ? names : undefined;
}

/** A separator of any other kind could lead a key out of the store. */
function readKeyEncoding({ version, fields }: ZarrNode): Codec {
  const given =
    version === 2
      ? { name: 'v2', configuration: { separator: fields.dimension_separator } }
      : fields.chunk_key_encoding;
  const { name = given, configuration } = Object(given) as Partial<Codec>;
  const separator = configuration?.separator ?? undefined;
  if (name !== 'v2' && name !== 'default') throw unsupported(`the chunk key encoding ${show(name)}`);
  if (separator !== undefined && separator !== '.' && separator !== '/') {
    throw unsupported(`the separator ${show(separator)}`);
  }
  return { name, configuration: { separator } };
}

/** The array at the root of a store. It throws for anything in the metadata that is not known to be read rightly. */
export function storedZarr(
  ZarritaArray: ArrayClass,
  store: ZarrStore,
  node: ZarrNode,
  { whyReadOnly, writes }: Pick<Chunked, 'whyReadOnly' | 'writes'>,
): Stored {
  const { version, fields } = node;
  const { shape } = fields;
  if (fields.zarr_format !== version) throw unsupported(`the zarr_format ${show(fields.zarr_format)}`);
  if (!areSizes(shape)) throw unsupported(`the shape ${show(shape)}`);
  checkRank(shape.length);
  const metadata = readMetadata(fields, version);
  const { gridShape, dataType, codecs } = metadata;
  if (!areSizes(gridShape) || gridShape.length !== shape.length || countOf(gridShape) === 0) {
    throw unsupported(`the chunk shape ${show(gridShape)}`);
  }
  const array = createBareArray(ZarritaArray, store, { chunk_key_encoding: readKeyEncoding(node) });
  const format = readFormat(array, metadata);
  const { dtype } = readDataType(dataType);
  const attributes = toRecord(node.attributes);
  const isSharded = codecs.some(isSharding);
  return storedInChunks({
    dtype,
    shape,
    storedType: dataType,
    chunkShape: format.chunkShape,
    attributes,
    axisNames: readAxisNames(fields.dimension_names ?? attributes._ARRAY_DIMENSIONS, shape.length),
    whyReadOnly: dtype === 'generic' ? TEXT_IS_READ_ONLY : isSharded ? SHARDS_ARE_READ_ONLY : whyReadOnly,
    concurrency: concurrencyFor(dtype, format.chunkShape),
    writes,
    openChunks: createChunkOpener(array, format),
  });
}
