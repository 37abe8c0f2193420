/** A fancy array answers this key with the array that it stands for. */
export const WRAPPED = /* @__PURE__ */ Symbol('wrapped');

/** The array behind a fancy array. Any other object stands for itself. */
export function unwrap<T extends object>(value: T): T {
  return (value as { [WRAPPED]?: T })[WRAPPED] ?? value;
}
