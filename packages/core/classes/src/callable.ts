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
  // Inheriting from the class carries its static members over.
  Object.setPrototypeOf(construct, Class);
  return Object.defineProperty(construct, 'name', { value: name }) as Constructor;
}
