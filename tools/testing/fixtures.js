import { readFileSync } from 'node:fs';

export function readFixtures(name) {
  return JSON.parse(readFileSync(new URL(`../fixtures/data/${name}.json`, import.meta.url), 'utf8'));
}

/** A version 1.0 `.npy` file with any header text. */
export function npyFile(header, payload = []) {
  const text = Buffer.from(header, 'latin1');
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\x00', 'latin1'),
    Buffer.from([text.length % 256, text.length >> 8]),
    text,
    Buffer.from(payload),
  ]);
}

/** Whether a number is within a relative `tolerance` of another, which may be text such as `'Infinity'`. */
export function isClose(actual, expected, tolerance = 1e-12) {
  return actual === Number(expected) || Math.abs(actual - expected) <= tolerance * Math.abs(expected);
}
