import { IndexObject } from '@ndkit/core-indexing';
import { unwrap, WRAPPED } from '@ndkit/core-layout';
import type { IndexCache } from '@ndkit/types';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** How one kind of fancy array treats its keys. */
export interface Brackets<T extends object> {
  isIndex(key: string): boolean;
  /** Whether a method's result is an array of this kind. */
  isSameKind(value: unknown): value is T;
  read(target: T, key: string, wrap: (result: T) => T): unknown;
  write(target: T, key: string, value: unknown): boolean;
  /** Serves as the iterator, if the target has none. */
  iterate?(this: T): Iterator<unknown>;
}

/** These return an element, which is handed on as it is even if it is an array. */
const ELEMENT_METHODS = new Set<string | symbol>([
  'at',
  'get',
  'iget',
  'find',
  'findLast',
  'pop',
  'shift',
  'reduce',
  'reduceRight',
]);

/** Returns a function that makes arrays fancy. All that it makes share one handler, so each costs only a proxy. */
export function createWrapper<T extends object>(brackets: Brackets<T>): (target: T) => T {
  const adapted = new WeakMap<Method, Method>();
  const wrap = (target: T): T => new Proxy(target, handler);
  const wrapResult = (result: unknown): unknown => (brackets.isSameKind(result) ? wrap(unwrap(result)) : result);

  /** Typed arrays' methods refuse a proxy as `this`, so each is called on the target. */
  function adapt(key: string | symbol, method: Method): Method {
    return new Proxy(method, {
      apply(_, self: object | undefined, args) {
        const target = self && unwrap(self);
        const result = Reflect.apply(method, target, args);
        return result === target ? self : ELEMENT_METHODS.has(key) ? result : wrapResult(result);
      },
      construct: (_, args) => wrapResult(Reflect.construct(method, args)) as object,
    });
  }

  const handler: ProxyHandler<T> = {
    get(target, key) {
      if (typeof key === 'string' && brackets.isIndex(key)) return brackets.read(target, key, wrap);
      if (key === WRAPPED) return target;
      const value = (target as Record<string | symbol, unknown>)[key];
      if (typeof value !== 'function' || Object.hasOwn(target, key)) {
        return key === Symbol.iterator ? (value ?? brackets.iterate) : value;
      }
      if (!adapted.has(value as Method)) adapted.set(value as Method, adapt(key, value as Method));
      return adapted.get(value as Method);
    },
    set: (target, key, value) =>
      typeof key === 'string' && brackets.isIndex(key)
        ? brackets.write(target, key, value)
        : Reflect.set(target, key, value),
    // The adapted constructor is the fancy array's own. Told so, Node's deep equality compares prototypes in its place.
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ??
      (key === 'constructor' && Object.isExtensible(target)
        ? { value: handler.get?.(target, key, target), writable: true, configurable: true }
        : undefined),
  };
  return (target) => wrap(unwrap(target));
}

/** Keeps the wrapper that `create` makes for each combination of options. */
export function cacheWrappers<T>(
  create: (strict: boolean, cache: IndexCache) => T,
): (strict: boolean, cache?: IndexCache) => T {
  const wrappers = new WeakMap<IndexCache, T[]>();
  return (strict, cache = IndexObject) => {
    const pair = wrappers.get(cache) ?? [];
    wrappers.set(cache, pair);
    return (pair[Number(strict)] ??= create(strict, cache));
  };
}
