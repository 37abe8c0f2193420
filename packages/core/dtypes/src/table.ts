import { classNameOf, expectChoice, isObject, readOption } from '@ndkit/core-checks';
import { DTYPE_CODES, DTYPE_TABLE, type Kind, kindOf, sizeOf } from '@ndkit/core-engine';
import type { DType } from '@ndkit/types';

/** NumPy's letter for each kind of dtype. */
const LETTERS: Record<Kind, string> = {
  float: 'f',
  signed: 'i',
  unsigned: 'u',
  complex: 'c',
  boolean: 'b',
  bytes: 'u',
  generic: 'O',
};

const IRREGULAR_CLASSES: Partial<Record<DType, string>> = {
  binary: 'Buffer',
  bool: 'BooleanArray',
  generic: 'Array',
  uint8c: 'Uint8ClampedArray',
};

export const DTYPES = /* @__PURE__ */ Object.keys(DTYPE_TABLE) as readonly DType[];

export { kindOf, sizeOf };

/** Whether a dtype holds integers. Raw bytes count. */
export function isIntegerDType(dtype: DType): boolean {
  const kind = kindOf(dtype);
  return kind === 'signed' || kind === 'unsigned' || kind === 'bytes';
}

export const isComplexDType = (dtype: DType): boolean => dtype === 'complex64' || dtype === 'complex128';

/** Whether a dtype holds floats, integers or booleans. */
export const isRealDType = (dtype: DType): boolean => !isComplexDType(dtype) && kindOf(dtype) !== 'generic';

/** The name of the class of a dtype's buffer. */
export function bufferClassOf(dtype: DType): string {
  return (
    IRREGULAR_CLASSES[dtype] ?? `${isBigIntDType(dtype) ? 'Big' : ''}${dtype[0].toUpperCase()}${dtype.slice(1)}Array`
  );
}

/** The dtype of a complex element's two numbers. */
export const partDTypeOf = (dtype: DType): DType => (dtype === 'complex64' ? 'float32' : 'float64');

/** The bytes in each number of an element, and so its alignment. A complex element has two numbers. */
export function numberBytesOf(dtype: DType): number {
  return isComplexDType(dtype) ? sizeOf(dtype) / 2 : sizeOf(dtype);
}

export function isBigIntDType(dtype: DType): boolean {
  return dtype === 'int64' || dtype === 'uint64';
}

/** The heap that an element takes once it is read out, beyond its place in a plain array. */
export function boxedBytesOf(dtype: DType): number {
  return isComplexDType(dtype) ? 80 : isBigIntDType(dtype) ? 24 : 0;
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

/** NumPy's code for a dtype: a letter for its kind and its number of bytes, such as `i8` for int64. */
export const numpyCodeOf = (dtype: DType): string => LETTERS[kindOf(dtype)] + sizeOf(dtype);

/** The dtype that one of NumPy's codes stands for. */
export function dtypeOfCode(code: string): DType | undefined {
  return DTYPES.find((dtype) => dtype !== 'binary' && dtype !== 'generic' && numpyCodeOf(dtype) === code);
}

/** A dtype's name in messages. */
export function labelOf(dtype: DType): string {
  return typeof dtype === 'string' ? dtype : 'struct';
}

/** The dtype with a number in stdlib's enumeration. */
export const dtypeNumbered = (code: unknown): DType | undefined => DTYPES.find((dtype) => DTYPE_CODES[dtype] === code);
