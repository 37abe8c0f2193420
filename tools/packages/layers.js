/** From the bottom up. A package may import from its own layer and from those below it. */
const LAYERS = ['values', 'base', 'public', 'umbrella'];

const VALUES =
  /^(types|base\/.*|slice\/(ctor|multi)|complex\/.*|array\/(bool|complex\d+|float16|base\/(packed|zero-to)))$/;

/** Logic that packages share. The umbrella leaves these out, and their exports are not meant for users. */
const HELPERS = [
  /^base\//,
  /^array\/base\/(packed|struct)$/,
  /^ndarray\/base\/(allocate|dtype-rules|engine|full-index|gather|index-cache|index-proxy|layout|options|resolve|slice-arguments|write)$/,
  /^(slice\/base\/parse-index|np[yz]\/base\/.*|stats\/base\/ztest\/(evaluate|results-struct))$/,
];

/** Their paths say `base`, but they have no public variant and users call them directly. */
const BASE_AT_TOP = /^(array\/base\/zero-to|blas|stats|strided)\b/;

export function layerOf(path) {
  if (path === 'ndkit') return 'umbrella';
  if (VALUES.test(path)) return 'values';
  return path.split('/').includes('base') ? 'base' : 'public';
}

export function mayImport(importerPath, importedPath) {
  return LAYERS.indexOf(layerOf(importerPath)) >= LAYERS.indexOf(layerOf(importedPath));
}

export function isHelper(path) {
  return HELPERS.some((pattern) => pattern.test(path));
}

/** Where the umbrella exports a package's function: at the `top`, in `base`, in both or in neither. */
export function umbrellaPlaces(path) {
  if (path === 'ndkit' || path === 'types' || isHelper(path)) return [];
  if (!path.split('/').includes('base')) return ['top'];
  return BASE_AT_TOP.test(path) ? ['top', 'base'] : ['base'];
}
