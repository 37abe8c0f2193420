/** The error for a feature of a store that is not known to be read rightly. */
export function unsupported(feature: string): TypeError {
  return new TypeError(`Cannot use a Zarr array with ${feature}.`);
}
