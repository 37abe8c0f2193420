import { umbrellaPlaces } from './layers.js';
import { topLevelExports } from './umbrella.js';

/** The API reference's index. Each entry links to its package's README, which has the rest of its doc comment. */
export function renderReference(packages) {
  const row = ({ path, name, summary }, alias) =>
    `| [\`${alias}\`](../packages/${path}/README.md) | \`${name}\` | ${summary} |`;
  const table = (rows) => ['| Name | Package | What it does |', '| --- | --- | --- |', ...rows].join('\n');
  const byName = (a, b) => a.localeCompare(b, 'en');
  const aliasOf = (pkg) =>
    topLevelExports(packages).find(({ from, name }) => from === pkg.name && name === pkg.main.name).alias;
  const placed = (place) => packages.filter(({ path }) => umbrellaPlaces(path)[0] === place);
  return [
    '<!-- Written by `npm run sync` from the doc comments. -->',
    '# API reference',
    'Each name links to its signature and examples. All are exported by `ndkit`, and by the package beside them. The shared types are in [`@ndkit/types`](../packages/types/README.md).',
    table(
      placed('top')
        .map((pkg) => row(pkg, aliasOf(pkg)))
        .sort(byName),
    ),
    '## Base functions',
    "These are in the umbrella's `base` namespace. They trust their arguments' types and take flags by position, but still refuse bad bounds, shapes and casts.",
    table(
      placed('base')
        .map((pkg) => row(pkg, pkg.main.name))
        .sort(byName),
    ),
  ].join('\n\n');
}
