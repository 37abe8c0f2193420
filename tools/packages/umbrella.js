import { umbrellaPlaces } from './layers.js';

/** Names in the umbrella, where two packages call their export the same. */
const ALIASES = {
  'stats/base/ztest/one-sample/results/float64': 'OneSampleResults',
  'stats/base/ztest/two-sample/results/float64': 'TwoSampleResults',
};

const NOTICE = '// Written by `npm run sync`.';

const LOOPS_FIRST = `// This puts the kernel's copied loops at the start of a bundle. In the middle, they hide the code before them from gzip.
export {} from '@ndkit/core-kernel';`;

/**
 * The order of the families in a bundle. Gzip looks back only so far, so those that resemble one another are neighbours.
 * The engines come last, since WebAssembly's module would hide code as the loops do. A family that is not listed comes first.
 */
const FAMILIES = `complex base ndarray reduce array blas arrange memory search stats elementwise slice mask
  safetensors stored zarr npz strided npy accelerate native wasm`.split(/\s+/);

const rankOf = (line) => FAMILIES.indexOf(/'(?:@ndkit|\.)\/([a-z]+)/.exec(line)[1]);

function exportsAt(place, packages) {
  return packages
    .filter(({ path }) => umbrellaPlaces(path).includes(place))
    .flatMap(({ path, name: from, main, declarations }) => {
      // An engine's functions have names too general to stand outside its object.
      const exported = path === 'native' || path === 'wasm' ? [main] : declarations.filter(({ isType }) => !isType);
      return exported.map(({ name }) => ({ name, from, alias: (name === main.name && ALIASES[path]) || name }));
    });
}

export function topLevelExports(packages) {
  return exportsAt('top', packages);
}

function renderExports(place, packages) {
  return exportsAt(place, packages).map(
    ({ name, alias, from }) => `export { ${name === alias ? name : `${name} as ${alias}`} } from '${from}';`,
  );
}

/** The umbrella's generated source files, by name. */
export function renderUmbrella(packages) {
  const functions = ["export * as base from './base.js';", ...renderExports('top', packages)];
  const inOrder = functions.toSorted((a, b) => rankOf(a) - rankOf(b));
  return {
    'functions.ts': [NOTICE, LOOPS_FIRST, ...inOrder].join('\n'),
    'base.ts': [NOTICE, ...renderExports('base', packages)].join('\n'),
  };
}
