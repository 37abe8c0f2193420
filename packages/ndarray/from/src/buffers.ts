import { holdsNumbersOf } from '@ndkit/core-buffers';
import { classNameOf, expect, isCollection, isPlainObject, show } from '@ndkit/core-checks';
import { viewMemory } from '@ndkit/core-create';
import {
  bufferClassOf,
  dtypeOfBuffer,
  dtypeOfCode,
  DTYPES,
  fits,
  isBigIntDType,
  kindOf,
  nameOfDType,
  sizeOf,
} from '@ndkit/core-dtypes';
import { isAccessorArray, readElement } from '@ndkit/core-layout';
import type { AccessorArray, Collection, DType, PackedBuffer, TypedArray } from '@ndkit/types';

/** Other libraries' names for our dtypes. `undefined` leaves it to the buffer. */
const ALIASES = new Map<string, DType | undefined>([
  ['uint8_clamped', 'uint8c'],
  ['bigint64', 'int64'],
  ['biguint64', 'uint64'],
  ['buffer', 'uint8'],
  ['array', undefined],
  ['boolean', 'bool'],
]);

function readDeclared(dtype: unknown): DType | undefined {
  if (dtype === undefined) return undefined;
  const name = nameOfDType(dtype);
  expect(typeof name === 'string', "the array's dtype", 'a name', dtype);
  if (ALIASES.has(name)) return ALIASES.get(name);
  // npyjs gives NumPy's codes, in which the digit counts bytes: `i8` is int64.
  const known = DTYPES.find((candidate) => candidate === name) ?? dtypeOfCode(name.replace(/^[<|]/, ''));
  if (!known) throw new TypeError(`Cannot read an array of type ${show(name)}: it is not one of the dtypes.`);
  return known;
}

/** zarrita keeps booleans and fixed-width text in classes of its own. */
function readPacked(data: Collection & Partial<PackedBuffer<unknown>>): [Collection, DType] {
  const { buffer, byteOffset = 0, byteLength, length } = data;
  if (
    buffer &&
    byteLength === length &&
    !('chars' in data) &&
    (length === 0 || typeof readElement(data, 0) === 'boolean')
  ) {
    return [viewMemory('bool', buffer, byteOffset, length), 'bool'];
  }
  throw new TypeError(`Cannot read data of the class ${classNameOf(data)}.`);
}

/** scijs's accessor arrays take the index first. */
function adaptAccessor(data: AccessorArray<unknown>): AccessorArray<unknown> {
  return {
    length: data.length,
    get: (index) => data.get(index),
    set: (value, index) => data.set(index, value as number),
  };
}

/** Returns a buffer over the same memory that really holds the declared dtype, and that dtype. */
export function readBuffer(source: unknown, declared: unknown, isScijs = false): [Collection, DType] {
  const dtype = readDeclared(declared);
  // A structured clone of one of our packed arrays is just its typed array, in a plain object.
  const data = isPlainObject(source) && source._raw ? source._raw : source;
  expect(isCollection(data), 'the data', 'a plain or typed array', data);
  const actual = dtypeOfBuffer(data);
  if (actual === 'generic') {
    if (!Array.isArray(data) && 'buffer' in data) return readPacked(data as unknown as PackedBuffer<unknown>);
    if (isScijs && isAccessorArray(data)) return [adaptAccessor(data), 'generic'];
    // Complex numbers in a plain array could be objects or interleaved parts.
    const fitsDeclared =
      dtype !== undefined &&
      Array.prototype.every.call(data, (value) => fits(value, dtype) && kindOf(dtype) !== 'complex');
    if (dtype !== undefined && !fitsDeclared) throw new TypeError(`Cannot read these plain values as ${dtype}.`);
    return [data, dtype === undefined || isBigIntDType(dtype) ? 'generic' : dtype];
  }
  if (dtype === undefined || dtype === 'generic') return [data, dtype ?? (actual === 'binary' ? 'uint8' : actual)];
  if (dtype === actual || (dtype === 'uint8' && actual === 'binary')) return [data, dtype];
  // Where the language has no Float16Array, some libraries widen the values.
  if ((dtype === 'float16' && actual === 'float32') || (dtype === 'uint8' && actual === 'uint8c')) {
    return [data, actual];
  }
  // HDF5 keeps booleans as signed bytes.
  const isRaw = holdsNumbersOf(data, dtype) || (dtype === 'bool' && actual === 'int8');
  if (!isRaw) throw new TypeError(`Cannot read ${bufferClassOf(actual)} data as ${dtype}.`);
  const { buffer, byteOffset, byteLength } = data as TypedArray;
  return [viewMemory(dtype, buffer, byteOffset, Math.floor(byteLength / sizeOf(dtype))), dtype];
}
