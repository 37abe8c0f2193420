import { allocateTyped, tabulate } from '@ndkit/core-allocate';
import { dtypeOfCode, fromHalfBits } from '@ndkit/core-dtypes';
import { type Codec, codecOf } from '@ndkit/core-storage';

/** bfloat16 is the upper half of a float32. */
function decodeBFloat(bytes: Uint8Array, count: number): Float32Array {
  const words = allocateTyped(Uint32Array, count);
  for (let i = 0; i < count; i++) words[i] = (bytes[2 * i] << 16) | (bytes[2 * i + 1] << 24);
  return new Float32Array(words.buffer);
}

/** A float of one byte, whose value `valueOf` gives. */
function byteFloat(valueOf: (byte: number) => number): Codec {
  const table = tabulate(Float32Array, 256, valueOf);
  return {
    dtype: 'float32',
    elementBytes: 1,
    decode: (bytes, count) => tabulate(Float32Array, count, (i) => table[bytes[i]]),
  };
}

/** The value of a byte that is a sign, an exponent and `bits` bits of fraction, if it is finite. */
function finiteValue(byte: number, bits: number, bias: number): number {
  const exponent = (byte & 127) >> bits;
  const fraction = (byte % 2 ** bits) / 2 ** bits;
  return (
    (byte > 127 ? -1 : 1) * (exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias))
  );
}

/** The codec for a dtype's name in the format, or `undefined` for one that is not read. */
export function codecFor(name: string): Codec | undefined {
  if (name === 'BF16') return { dtype: 'float32', elementBytes: 2, decode: decodeBFloat };
  if (name === 'F8_E5M2') return byteFloat((byte) => fromHalfBits(byte << 8));
  if (name === 'F8_E4M3') return byteFloat((byte) => ((byte & 127) === 127 ? NaN : finiteValue(byte, 3, 7)));
  if (name === 'F8_E4M3FNUZ') return byteFloat((byte) => (byte === 128 ? NaN : finiteValue(byte, 3, 8)));
  if (name === 'F8_E5M2FNUZ') return byteFloat((byte) => (byte === 128 ? NaN : finiteValue(byte, 2, 16)));
  if (name === 'F8_E8M0') return byteFloat((byte) => (byte === 255 ? NaN : 2 ** (byte - 127)));
  const [, kind, bits] = /^([FIUC])(\d+)$/.exec(name) ?? [];
  const dtype = name === 'BOOL' ? 'bool' : kind && dtypeOfCode(kind.toLowerCase() + Number(bits) / 8);
  return dtype ? codecOf({ dtype, isBigEndian: false }) : undefined;
}
