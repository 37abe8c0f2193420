// A package's layer follows from its path.

/** From the bottom up. A package may import from its own layer and from those below it. */
const LAYERS = ['core', 'base', 'public', 'app', 'umbrella'];

/** Their paths say `base`, but they have no public variant and users call them directly. */
const BASE_AT_TOP = /^(array\/base\/zero-to|blas|stats|strided)\b/;

export const namespaceOf = (path) => path.split('/')[0];

const isInternal = (path) => path.split('/')[1] === 'internal';

/** Whether no user imports a package: it is shared logic, or part of the command. */
export const isMachinery = (path) => ['core', 'app'].includes(namespaceOf(path)) || isInternal(path);

function layerOf(path) {
  if (path === 'ndkit') return 'umbrella';
  if (namespaceOf(path) === 'app') return 'app';
  if (path === 'types' || namespaceOf(path) === 'core') return 'core';
  return isInternal(path) || path.split('/').includes('base') ? 'base' : 'public';
}

/** Why one package may not import another, or `undefined` if it may. */
export function findBreach(importer, { path, name }) {
  if (LAYERS.indexOf(layerOf(importer)) < LAYERS.indexOf(layerOf(path))) {
    return `is in the ${layerOf(importer)} layer and imports ${name} from the ${layerOf(path)} layer`;
  }
  if (isInternal(path) && namespaceOf(path) !== namespaceOf(importer)) {
    return `imports ${name}, which is internal to ${namespaceOf(path)}/`;
  }
}

/** Where the umbrella exports a package's function: at the `top`, in `base`, in both or in neither. */
export function umbrellaPlaces(path) {
  if (path === 'ndkit' || path === 'types' || isMachinery(path)) return [];
  if (layerOf(path) === 'public') return ['top'];
  return BASE_AT_TOP.test(path) ? ['top', 'base'] : ['base'];
}
