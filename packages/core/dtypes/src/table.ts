import { classNameOf, expectChoice, isObject, readOption } from '@ndkit/core-checks';
import type { DType } from '@ndkit/types';

/** Float, signed, unsigned, complex, boolean, raw bytes (`V`, as in NumPy) or generic. */
export type Kind = 'f' | 'i' | 'u' | 'c' | 'b' | 'V' | 'g';

const SIZES: Readonly<Record<DType, number>> = {
  binary: 1,
  bool: 1,
  complex64: 8,
  complex128: 16,
  float16: 2,
  float32: 4,
  float64: 8,
  generic: 0,
  int16: 2,
  int32: 4,
  int64: 8,
  int8: 1,
  uint16: 2,
  uint32: 4,
  uint64: 8,
  uint8: 1,
  uint8c: 1,
};

const IRREGULAR_CLASSES: Partial<Record<DType, string>> = {
  binary: 'Buffer',
  bool: 'BooleanArray',
  generic: 'Array',
  uint8c: 'Uint8ClampedArray',
};

export const DTYPES = /* @__PURE__ */ Object.keys(SIZES) as readonly DType[];

/** A struct constructor, the one dtype that is not a name, counts as generic here and in `sizeOf`. */
export function kindOf(dtype: DType): Kind {
  return typeof dtype !== 'string' ? 'g' : dtype === 'binary' ? 'V' : (dtype[0] as Kind);
}

/** The bytes in an element, or 0 if generic. */
export function sizeOf(dtype: DType): number {
  return typeof dtype === 'string' ? SIZES[dtype] : 0;
}

/** The name of the class of a dtype's buffer. */
export function bufferClassOf(dtype: DType): string {
  return (
    IRREGULAR_CLASSES[dtype] ?? `${isBigIntDType(dtype) ? 'Big' : ''}${dtype[0].toUpperCase()}${dtype.slice(1)}Array`
  );
}

/** The bytes in each number of an element, and so its alignment. A complex element has two numbers. */
export function numberBytesOf(dtype: DType): number {
  return kindOf(dtype) === 'c' ? sizeOf(dtype) / 2 : sizeOf(dtype);
}

export function isBigIntDType(dtype: DType): boolean {
  return dtype === 'int64' || dtype === 'uint64';
}

/** The heap that an element takes once it is read out, beyond its place in a plain array. */
export function boxedBytesOf(dtype: DType): number {
  return kindOf(dtype) === 'c' ? 80 : isBigIntDType(dtype) ? 24 : 0;
}

/** stdlib's dtype objects stand for their names. */
export function nameOfDType(dtype: unknown): unknown {
  const hasText =
    isObject(dtype) && typeof dtype.toString === 'function' && dtype.toString !== Object.prototype.toString;
  return hasText && !Array.isArray(dtype) ? String(dtype) : dtype;
}

export function toDType(dtype: unknown): DType {
  const name = nameOfDType(dtype);
  expectChoice(name, 'dtype', DTYPES);
  return name;
}

export function readDType(options: unknown, fallback: DType): DType {
  const dtype = readOption(options, 'dtype', fallback);
  return dtype === fallback ? fallback : toDType(dtype);
}

let dtypesByClass: Map<unknown, DType> | undefined;

/** The dtype that a buffer's class implies. Anything unknown is generic. */
export function dtypeOfBuffer(buffer: object): DType {
  if (Array.isArray(buffer)) return 'generic';
  if ('readUInt8' in buffer && ArrayBuffer.isView(buffer)) return 'binary';
  const { [Symbol.toStringTag]: tag, dtype, _raw } = buffer as Record<string | symbol, unknown>;
  // The tag and our own `dtype` survive subclassing; stdlib's arrays have neither.
  if (_raw && dtype) return dtype as DType;
  const className = ArrayBuffer.isView(buffer) ? tag : classNameOf(buffer);
  dtypesByClass ??= new Map(DTYPES.map((name) => [bufferClassOf(name), name]));
  return dtypesByClass.get(className) ?? 'generic';
}

/** The dtype for NumPy's code of a kind and a number of bytes, such as `i8` for int64. */
export function dtypeOfCode(code: string): DType | undefined {
  return DTYPES.find((dtype) => /^[fiucb]/.test(code) && kindOf(dtype) + sizeOf(dtype) === code);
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
