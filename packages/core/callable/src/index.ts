/** Makes a constructor that works with and without `new`, as stdlib's do. @packageDocumentation */
/**
 * Returns a constructor for `Class` that works with and without `new`, as stdlib's do.
 * `name` is set here because stdlib recognises values by it, and minifiers rename classes.
 */
export function callable<Constructor>(name: string, Class: new (...args: never[]) => object): Constructor {
  function construct(...args: never[]): object {
    return !new.target || new.target === construct ? new Class(...args) : Reflect.construct(Class, args, new.target);
  }
  construct.prototype = Class.prototype;
  Class.prototype.constructor = construct;
  // As in stdlib, static members are the constructor's own. Those of base classes are inherited.
  for (const key of Object.getOwnPropertyNames(Class)) {
    if (!Object.hasOwn(construct, key)) {
      Object.defineProperty(construct, key, Object.getOwnPropertyDescriptor(Class, key) as object);
    }
  }
  Object.setPrototypeOf(construct, Class);
  return Object.defineProperty(construct, 'name', { value: name }) as Constructor;
}
