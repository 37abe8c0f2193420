import type { Encoding } from '@ndkit/core-bytes';
import { show } from '@ndkit/core-checks';
import { dtypeOfCode, DTYPES, numpyCodeOf } from '@ndkit/core-dtypes';
import { isHostBigEndian } from '@ndkit/core-runtime';
import { unsupported } from './refusal.js';

/** How elements are held at one point in a chain of codecs. */
export interface DataType extends Encoding {
  /** zarrita's name for it. */
  readonly name: string;
}

/** Reads NumPy's code for a dtype, or zarrita's name. */
export function readDataType(given: unknown): DataType {
  const [, mark, code] = /^(?:v2:|([<>|]))?(.*)/s.exec(String(given)) as string[];
  const isBigEndian = mark === '>';
  const [, letter, width] = /^([SU])(\d+)$/.exec(code) ?? [];
  if (letter) {
    return {
      name: `v2:${code}`,
      dtype: 'generic',
      isBigEndian,
      text: { unit: letter === 'U' ? 4 : 1, width: Number(width) },
    };
  }
  if (['O', 'object', 'string'].includes(code)) {
    return { name: code === 'string' ? code : 'v2:object', dtype: 'generic', isBigEndian };
  }
  const dtype = dtypeOfCode(code) ?? DTYPES.find((name) => name === code && dtypeOfCode(numpyCodeOf(name)) === name);
  if (!dtype) throw unsupported(`the dtype ${show(given)}`);
  return { name: dtype, dtype, isBigEndian };
}

/** A data type as zarrita's codecs give it. */
export const inHostOrder = (type: DataType): DataType => ({ ...type, isBigEndian: isHostBigEndian() });
