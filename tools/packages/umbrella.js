import { umbrellaPlaces } from './layers.js';

/** Names in the umbrella, where two packages call their export the same. */
const ALIASES = {
  'stats/base/ztest/one-sample/results/float64': 'OneSampleResults',
  'stats/base/ztest/two-sample/results/float64': 'TwoSampleResults',
};

const NOTICE = '// Written by `npm run sync`.';

const LOOPS_FIRST = `// This puts the kernel's copied loops at the start of a bundle. In the middle, they hide the code before them from gzip.
export {} from '@ndkit/core-kernel';`;

/** The engines come last. They resemble one another, and WebAssembly's module would hide code as the loops do. */
const ENGINE = /'@ndkit\/(accelerate|native|wasm)'/;

/** These come first, for they resemble the machinery that a bundle puts before them. */
const EARLY = /'(\.\/base|@ndkit\/(ndarray|reduce|search)-)/;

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
  const inOrder = functions.toSorted((a, b) => ENGINE.test(a) - ENGINE.test(b) || EARLY.test(b) - EARLY.test(a));
  return {
    'functions.ts': [NOTICE, LOOPS_FIRST, ...inOrder].join('\n'),
    'base.ts': [NOTICE, ...renderExports('base', packages)].join('\n'),
  };
}
