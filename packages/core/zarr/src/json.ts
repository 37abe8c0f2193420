// JSON as Python writes it.
import { isPlainObject } from '@ndkit/core-checks';

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

export type Fields = Record<string, unknown>;

/** A fill value that a double would round, or a word that only Python takes for a number. Strings match too, to be passed over. */
const TOKENS = /("fill_value"\s*:\s*)(-?\d{16,20})(?=\s*[,}])|"[^"\\]*(?:\\[^][^"\\]*)*"?|NaN|-?Infinity/g;
const MAY_HAVE_TOKENS = /\d{16}|NaN|Infinity/;

/** Starts a string that stands for a number. */
const MARK = '\uffffnumber ';

function revive(_: string, value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith(MARK)) return value;
  const text = value.slice(MARK.length);
  return /^-?\d+$/.test(text) ? BigInt(text) : Number(text);
}

/** Parses a JSON object, which errors call `name`. NaN and the infinities may be bare, and a long `fill_value` is a bigint. */
export function parseFields(bytes: Uint8Array, name: string): Fields {
  const text = new TextDecoder().decode(bytes);
  const marked = (token: string, key = '', digits = token): string =>
    digits.startsWith('"') ? token : `${key}"${MARK}${digits}"`;
  let fields: unknown;
  try {
    fields = MAY_HAVE_TOKENS.test(text) ? JSON.parse(text.replace(TOKENS, marked), revive) : JSON.parse(text);
  } catch (cause) {
    throw new Error(`${name} is cut short or malformed: it is not JSON.`, { cause });
  }
  if (!isPlainObject(fields)) throw new Error(`${name} is malformed: it is not a JSON object.`);
  return fields;
}

/** The fields of a JSON object in a record with no prototype, where any name is a plain name. */
export const toRecord = (fields: unknown): Fields =>
  Object.assign(Object.create(null), isPlainObject(fields) ? fields : {});
