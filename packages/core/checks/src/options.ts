import { expect, expectChoice, isObject, refuse, show } from './values.js';

/** Whether a value is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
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

/**
 * Returns the options, from which each is taken with its default. It refuses anything but an object of the named ones, so that
 * a misspelt one is never ignored. The functions that stdlib also has ignore unknown options, and use `readOption`.
 */
export function readOptions<Name extends string>(options: unknown, ...names: Name[]): { [Key in Name]?: unknown } {
  if (options === undefined) return {};
  if (!isPlainObject(options)) refuse('options', `an object such as { ${names.join(', ')} }`, options);
  for (const name in options) {
    if (!names.includes(name as Name)) {
      throw new TypeError(`Unknown option ${show(name)}. The options are: ${names.join(', ')}.`);
    }
  }
  return options as { [Key in Name]?: unknown };
}
