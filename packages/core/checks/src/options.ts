import { expect, expectChoice, isObject, refuse, show } from './values.js';

/** Whether a value is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Reads an option without checking its value. `options` may be `undefined`. */
export function readOption(options: unknown, name: string, fallback?: unknown): unknown {
  if (options === undefined) return fallback;
  expect(isPlainObject(options), 'options', 'an object', options);
  return name in options ? options[name] : fallback;
}

export function readFlag(options: unknown, name: string, fallback: boolean): boolean {
  const value = readOption(options, name, fallback);
  if (typeof value !== 'boolean') refuse(`the ${name} option`, 'a boolean', value);
  return value;
}

export function readChoice<T>(options: unknown, name: string, choices: readonly T[], fallback: T): T {
  const value = readOption(options, name, fallback);
  expectChoice(value, name, choices);
  return value;
}

/** Refuses anything but an object of the named options, so that a misspelt one is never ignored. */
export function expectOptions(options: unknown, names: readonly string[]): void {
  if (options === undefined) return;
  if (!isPlainObject(options)) refuse('options', `an object such as { ${names.join(', ')} }`, options);
  for (const name in options) {
    if (!names.includes(name)) {
      throw new TypeError(`Unknown option ${show(name)}. The options are: ${names.join(', ')}.`);
    }
  }
}
