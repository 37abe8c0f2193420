/** As `String`, but -0 keeps its sign. */
export const toText = (value: unknown): string => (Object.is(value, -0) ? '-0' : String(value));

/** JSON has no bigints, NaN, infinities or -0, so those are stored as text. */
export function toStorable<T>(value: T): T | string {
  const isLost =
    typeof value === 'number' ? !Number.isFinite(value) || Object.is(value, -0) : typeof value === 'bigint';
  return isLost ? toText(value) : value;
}

/** The name of a value's built-in class, in any realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** An object by its class, or by its first keys if it has none of its own. */
function showObject(value: object): string {
  const name = tagOf(value) === 'Object' ? classNameOf(Object.getPrototypeOf(value) ?? {}) : tagOf(value);
  return name && name !== 'Object' ? `an instance of ${name}` : `an object with keys ${show(Object.keys(value))}`;
}

/** Describes a value for an error message. It is short, and calls none of the value's methods. */
export function show(value: unknown, depth = 0): string {
  if (Array.isArray(value)) {
    const items = value.slice(0, depth > 1 ? 0 : 8).map((item) => show(item, depth + 1));
    return `[${(items.length < value.length ? [...items, '...'] : items).join(', ')}]`;
  }
  if (typeof value === 'string') return `'${value.length > 60 ? `${value.slice(0, 60)}...` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? showObject(value as object) : toText(value);
}

/** Throws the TypeError for an argument that is not what was `wanted`. */
export function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`Expected ${name} to be ${wanted}, but got ${show(value)}.`);
}

/** Refuses `value` unless `isValid`. */
export function expect(isValid: boolean, name: string, wanted: string, value: unknown): asserts isValid {
  if (!isValid) refuse(name, wanted, value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isInteger(value: unknown): value is number {
  return Number.isInteger(value);
}

export function isSize(value: unknown): value is number {
  return isInteger(value) && value >= 0;
}

/** Whether a value is a plain, typed or accessor array, or looks like one. */
export function isCollection(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && isSize(value.length);
}

/** Whether a value is of a built-in class whose name ends in `name`, from any realm. */
export function isBuiltIn(value: unknown, name: string): boolean {
  return tagOf(value).endsWith(name);
}

/** Whether a value is an ArrayBuffer or a SharedArrayBuffer, from any realm. */
export function isArrayBuffer(value: unknown): value is ArrayBufferLike {
  return value instanceof ArrayBuffer || isBuiltIn(value, 'ArrayBuffer');
}

export function isComplex(value: unknown): value is { re: number; im: number } {
  return isObject(value) && typeof value.re === 'number' && typeof value.im === 'number';
}

/** Whether a value is an array-like whose items all pass `test`. Holes count as `undefined`. */
export function isListOf<T>(value: unknown, test: (item: unknown) => item is T): value is ArrayLike<T> {
  if (!isCollection(value)) return false;
  for (let i = 0; i < value.length; i++) if (!test(value[i])) return false;
  return true;
}

/** The name of a value's class. stdlib's values are recognised by it. */
export function classNameOf(value: object): string | undefined {
  return value.constructor?.name;
}

export function expectInteger(value: unknown, name: string): asserts value is number {
  expect(isInteger(value), name, 'an integer', value);
}

export function expectSize(value: unknown, name: string): asserts value is number {
  expect(isSize(value), name, 'a non-negative integer', value);
}

export function expectBoolean(value: unknown, name: string): asserts value is boolean {
  expect(typeof value === 'boolean', name, 'a boolean', value);
}

export function expectFunction(value: unknown, name: string): void {
  expect(typeof value === 'function', name, 'a function', value);
}

export function expectChoice<T>(value: unknown, name: string, choices: readonly T[]): asserts value is T {
  if (!choices.includes(value as T)) refuse(name, `one of ${choices.join(', ')}`, value);
}

/** Gives a record a property that is not listed, and that throws when it is read. */
export function defineFailure(record: object, name: string, error: Error): void {
  Object.defineProperty(record, name, {
    configurable: true,
    get() {
      throw error;
    },
  });
}

/** What `make` gives, or the error that it throws. */
export function attempt<T>(make: () => T): T | Error {
  try {
    return make();
  } catch (error) {
    return error as Error;
  }
}

/** Whether something from a file's JSON is a list of sizes that are all exact. */
export const areSizes = (list: unknown): list is number[] =>
  Array.isArray(list) && list.every((size) => Number.isSafeInteger(size) && size >= 0);
