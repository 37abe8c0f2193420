// Holds a chain of codecs against what is known to be read rightly, and puts it in the form in which zarrita does so.
import { elementBytesOf } from '@ndkit/core-bytes';
import { show } from '@ndkit/core-checks';
import { isSafeCast, isIntegerDType, sizeOf } from '@ndkit/core-dtypes';
import { type DataType, readDataType } from './data-types.js';
import { unsupported } from './refusal.js';
import type { Codec } from './zarrita.js';

export interface Chain {
  /** The array's axes as a chunk stores them, slowest first. It stands for all the transposes. */
  readonly order: readonly number[];
  /** The filters, then the one codec that makes bytes. */
  readonly arrayCodecs: readonly Codec[];
  /** The compressors, shuffles and checksums. */
  readonly byteCodecs: readonly Codec[];
  /** What zarrita would misread if it were left to itself. */
  readonly misread: readonly string[];
}

const SERIALIZERS = ['bytes', 'vlen-utf8', 'json2'];
const BYTE_CODECS = ['gzip', 'zlib', 'blosc', 'zstd', 'lz4', 'shuffle', 'crc32c'];

/** Version 2's codecs have this before their names. */
export const shortName = ({ name }: Codec): string => name.replace(/^numcodecs\./, '');

const isInteger = ({ dtype }: DataType): boolean => isIntegerDType(dtype);
const hasSameOrder = (a: DataType, b: DataType): boolean => sizeOf(a.dtype) === 1 || a.isBigEndian === b.isBigEndian;

/** The axes of `order` after a transpose. */
export function transposed(order: readonly number[], { configuration }: Codec): number[] {
  const given = configuration.order ?? 'C';
  if (given === 'C' || given === 'F') return given === 'C' ? [...order] : order.toReversed();
  if (!Array.isArray(given) || given.length !== order.length || order.some((axis) => !given.includes(axis))) {
    throw unsupported(`a transpose to the order ${show(given)}`);
  }
  return given.map((axis) => order[axis]);
}

/** The type that one of numcodecs' filters stores, given the one that reaches it. */
function storedBy(filter: Codec, type: DataType, version: 2 | 3): DataType {
  const { dtype = null, astype = null } = filter.configuration;
  const taken = dtype === null ? type : readDataType(dtype);
  const stored = astype === null ? taken : readDataType(astype);
  // Differences of integers wrap alike, whatever their sign.
  const wrapsAlike =
    shortName(filter) === 'delta' &&
    isInteger(taken) &&
    isInteger(type) &&
    elementBytesOf(taken) === elementBytesOf(type);
  const isTakenAsItIs = (taken.dtype === type.dtype || wrapsAlike) && (version === 3 || hasSameOrder(taken, type));
  const isRestoredExactly = shortName(filter) !== 'delta' || isInteger(stored) || isSafeCast(stored.dtype, type.dtype);
  if (isTakenAsItIs && isRestoredExactly) {
    return wrapsAlike && stored.dtype === taken.dtype ? { ...type, isBigEndian: stored.isBigEndian } : stored;
  }
  throw unsupported(
    `the ${shortName(filter)} filter from ${show(dtype)} to ${show(astype)}, on elements of ${type.name}`,
  );
}

/** The codec that stores one type as another, if they differ. */
function castBetween(type: DataType, stored: DataType): Codec[] {
  const rounding = isInteger(type) ? 'towards-zero' : 'nearest-even';
  const configuration = { data_type: stored.name, rounding, out_of_range: 'wrap' };
  return stored.dtype === type.dtype ? [] : [{ name: 'cast_value', configuration }];
}

/** A filter as codecs that zarrita reads rightly, and the type that it leaves. */
function readFilter(filter: Codec, type: DataType, version: 2 | 3): [Codec[], DataType] {
  const name = shortName(filter);
  if (name === 'bitround' || name === 'scale_offset') return [[filter], type];
  if (name === 'cast_value') return [[filter], readDataType(filter.configuration.data_type)];
  if (name !== 'delta' && name !== 'fixedscaleoffset') throw unsupported(`the codec ${show(name)}`);
  const stored = storedBy(filter, type, version);
  if (name === 'delta') return [[filter, ...castBetween(type, stored)], stored];
  // numcodecs scales integers as doubles, and then casts them as NumPy does.
  const scaled = isInteger(stored) ? readDataType('float64') : stored;
  const { scale, offset } = filter.configuration;
  const scaling = { name: 'scale_offset', configuration: { scale, offset } };
  return [[...castBetween(type, scaled), scaling, ...castBetween(scaled, stored)], stored];
}

/** Reads the codecs of chunks of one type, whose axes reach them in the order `start`. */
export function readChain(codecs: readonly Codec[], given: DataType, start: readonly number[], version: 2 | 3): Chain {
  let [order, type] = [start, given];
  let serializer: Codec | undefined;
  let transposes = 0;
  const [filters, byteCodecs, misread]: [Codec[], Codec[], string[]] = [[], [], []];
  for (const codec of codecs) {
    const name = shortName(codec);
    if (BYTE_CODECS.includes(name)) {
      const elementsize = codec.configuration.elementsize ?? elementBytesOf(type);
      if (name === 'shuffle' && elementsize !== elementBytesOf(type)) {
        misread.push('a shuffle by another size than its elements');
      }
      byteCodecs.push(name === 'shuffle' ? { ...codec, configuration: { elementsize } } : codec);
    } else if (serializer || byteCodecs.length > 0) {
      throw unsupported(`the codec ${show(name)} where it stands, after bytes have been made`);
    } else if (SERIALIZERS.includes(name)) serializer = codec;
    else if (name === 'transpose') {
      const next = transposed(order, codec);
      const moves = next.some((axis, i) => axis !== order[i]);
      if (moves && filters.some((filter) => shortName(filter) === 'delta')) {
        throw unsupported('a transpose after a delta filter');
      }
      if (moves && transposes > 0) misread.push('more than one transpose');
      [order, transposes] = [next, transposes + 1];
    } else {
      const [made, stored] = readFilter(codec, type, version);
      if ((name === 'delta' && made.length > 1) || (version === 2 && !hasSameOrder(stored, given))) {
        misread.push(`a ${name} filter with its own astype`);
      }
      filters.push(...made);
      type = stored;
    }
  }
  if (!serializer || serializer.name === 'bytes') {
    if (elementBytesOf(type) === 0) throw unsupported('objects that are neither vlen-utf8 nor json2');
    const isBigEndian = version === 2 ? type.isBigEndian : serializer?.configuration.endian === 'big';
    const hasByteOrder = (type.text?.unit ?? elementBytesOf(type)) > 1;
    if (isBigEndian && !hasByteOrder && !isInteger(type)) misread.push('big-endian single bytes');
    serializer = { name: 'bytes', configuration: { endian: isBigEndian && hasByteOrder ? 'big' : 'little' } };
  }
  return { order, arrayCodecs: [...filters, serializer], byteCodecs, misread };
}
