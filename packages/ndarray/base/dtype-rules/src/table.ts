import { classNameOf, expectChoice, isObject, readOption } from '@ndkit/base-checks';
import type { DType } from '@ndkit/types';

/** NumPy's letters for float, signed, unsigned, complex, boolean, raw bytes and object. */
export type Kind = 'f' | 'i' | 'u' | 'c' | 'b' | 'V' | 'O';

export type DTypeFacts = readonly [kind: Kind, bytes: number, className: string];

export const DTYPE_FACTS: Readonly<Record<DType, DTypeFacts>> = {
  binary: ['V', 1, 'Buffer'],
  bool: ['b', 1, 'BooleanArray'],
  complex64: ['c', 8, 'Complex64Array'],
  complex128: ['c', 16, 'Complex128Array'],
  float16: ['f', 2, 'Float16Array'],
  float32: ['f', 4, 'Float32Array'],
  float64: ['f', 8, 'Float64Array'],
  generic: ['O', 0, 'Array'],
  int16: ['i', 2, 'Int16Array'],
  int32: ['i', 4, 'Int32Array'],
  int64: ['i', 8, 'BigInt64Array'],
  int8: ['i', 1, 'Int8Array'],
  uint16: ['u', 2, 'Uint16Array'],
  uint32: ['u', 4, 'Uint32Array'],
  uint64: ['u', 8, 'BigUint64Array'],
  uint8: ['u', 1, 'Uint8Array'],
  uint8c: ['u', 1, 'Uint8ClampedArray'],
};

export const DTYPES = /* @__PURE__ */ Object.keys(DTYPE_FACTS) as readonly DType[];

/** A struct constructor, the one kind of dtype that is not in the table, counts as generic. */
export function factsOf(dtype: DType): DTypeFacts {
  return typeof dtype === 'string' ? DTYPE_FACTS[dtype] : DTYPE_FACTS.generic;
}

/** The bytes in each number of an element, and so its alignment. A complex element has two numbers. */
export function numberBytesOf(dtype: DType): number {
  const [kind, bytes] = factsOf(dtype);
  return kind === 'c' ? bytes / 2 : bytes;
}

export function isBigIntDType(dtype: DType): boolean {
  return dtype === 'int64' || dtype === 'uint64';
}

/** stdlib's dtype objects stand for their names. */
export function toDType(dtype: unknown): DType {
  const name = isObject(dtype) ? String(dtype) : dtype;
  expectChoice(name, 'dtype', DTYPES);
  return name;
}

export function readDType(options: unknown, fallback: DType): DType {
  const dtype = readOption(options, 'dtype', fallback);
  return dtype === fallback ? fallback : toDType(dtype);
}

/** The dtype that a buffer's class implies. Anything unknown is generic. */
export function dtypeOfBuffer(buffer: object): DType {
  if (Array.isArray(buffer)) return 'generic';
  if (buffer instanceof Uint8Array && 'readUInt8' in buffer) return 'binary';
  const { [Symbol.toStringTag]: tag, dtype, _raw } = buffer as Record<string | symbol, unknown>;
  // The tag and our own `dtype` survive subclassing; stdlib's arrays have neither.
  if (_raw && dtype) return dtype as DType;
  const className = ArrayBuffer.isView(buffer) ? tag : classNameOf(buffer);
  return DTYPES.find((name) => DTYPE_FACTS[name][2] === className) ?? 'generic';
}

/** The dtype for NumPy's code of a kind and a number of bytes, such as `i8` for int64. */
export function dtypeOfCode(code: string): DType | undefined {
  return DTYPES.find((dtype) => /^[fiucb]/.test(code) && factsOf(dtype).slice(0, 2).join('') === code);
}

/** A dtype's name in messages. */
export function labelOf(dtype: DType): string {
  return typeof dtype === 'string' ? dtype : 'struct';
}

/** Each dtype at its number in stdlib's enumeration, which add-ons use. 13 is `complex32`, which ndkit lacks. */
// prettier-ignore
export const DTYPE_CODES: readonly (DType | undefined)[] = [
  'bool', 'int8', 'uint8', 'uint8c', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64',
  'float16', 'float32', 'float64', undefined, 'complex64', 'complex128', 'binary', 'generic',
];
