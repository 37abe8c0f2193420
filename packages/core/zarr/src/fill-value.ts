import { decodePayload } from '@ndkit/core-bytes';
import { show } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { castScalar, fits, isBigIntDType, kindOf, sizeOf } from '@ndkit/core-dtypes';
import { contiguousLayout, type Layout, writeElement } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import type { DataType } from './data-types.js';
import type { Metadata } from './metadata.js';
import { unsupported } from './refusal.js';

declare const atob: (text: string) => string;

const BASE64 = /^([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i;

function readText({ fillValue, version }: Metadata, { name, text }: DataType): unknown {
  // An array of objects may hold any value.
  if (name === 'v2:object') return fillValue;
  if (fillValue === null) return '';
  if (typeof fillValue !== 'string') return undefined;
  const isBase64 = version === 2 && text?.unit === 1 && BASE64.test(fillValue);
  const decoded = isBase64 ? atob(fillValue) : fillValue;
  return text ? [...decoded].slice(0, text.width).join('').replace(/\0+$/, '') : decoded;
}

const readFloat = (value: unknown): unknown =>
  typeof value === 'bigint' || /^(NaN|-?Infinity)$/.test(String(value)) ? Number(value) : value;

function readNumber({ fillValue, mayBeRounded }: Metadata, dtype: DType): unknown {
  if (fillValue === null) return castScalar(0, dtype);
  if (kindOf(dtype) === 'complex' && Array.isArray(fillValue)) {
    const [re, im] = fillValue.map(readFloat);
    return { re, im };
  }
  if (dtype === 'bool') return fillValue === 0 || fillValue === 1 ? fillValue === 1 : fillValue;
  if (kindOf(dtype) === 'float') return readFloat(fillValue);
  if (mayBeRounded && !Number.isSafeInteger(Number(fillValue))) return undefined;
  // Some writers put a 64-bit integer in quotes.
  return isBigIntDType(dtype) && typeof fillValue === 'string' && /^-?\d+$/.test(fillValue)
    ? BigInt(fillValue)
    : fillValue;
}

/** Version 3 may give a float's bits, in hexadecimal. */
function readBits(fillValue: unknown, dtype: DType): Layout | undefined {
  const pairs = typeof fillValue === 'string' && /^0x[\da-f]+$/i.test(fillValue) && fillValue.slice(2).match(/../g);
  if (!pairs || kindOf(dtype) !== 'float' || (fillValue as string).length !== 2 + 2 * sizeOf(dtype)) return undefined;
  const bytes = Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
  return contiguousLayout(dtype, decodePayload({ dtype, isBigEndian: true }, bytes, 1), []);
}

/** The element that a chunk holds until it is stored, at rank 0. If that cannot be told, gives the error for when it is needed. */
export function readFillValue(metadata: Metadata, type: DataType): Layout | Error {
  const { dtype } = type;
  const bits = readBits(metadata.fillValue, dtype);
  if (bits) return bits;
  const value = dtype === 'generic' ? readText(metadata, type) : readNumber(metadata, dtype);
  if (value === undefined || !fits(value, dtype)) {
    const cause = metadata.mayBeRounded
      ? 'which consolidated metadata may have rounded'
      : `for the dtype ${show(metadata.dataType)}`;
    return unsupported(`the fill_value ${show(metadata.fillValue)}, ${cause}`);
  }
  const scalar = allocate(dtype, [], 'row-major');
  writeElement(scalar.data, 0, castScalar(value, dtype));
  return scalar;
}
