import { join, relative } from 'node:path';
import { namespaceOf } from './layers.js';
import { readImportsOfFile } from './source.js';
import { listFiles } from './workspace.js';

/** One cycle among `[from, to]` edges, as the names along it, or `undefined`. */
function findCycle(edges) {
  const cleared = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const [from, to] of edges) {
      const cycle = from === node && visit(to, [...trail, node]);
      if (cycle) return cycle;
    }
    cleared.add(node);
  };
  return edges.map(([from]) => visit(from, [])).find(Boolean);
}

/** Describes a cycle of imports between files, and one between top-level folders. Imports of types count. */
export function findCycles(packages, workspace) {
  const pathOf = (file) => relative(join(workspace, 'packages'), file).replaceAll('\\', '/');
  const entries = new Map(packages.map(({ name, path }) => [name, `${path}/src/index.ts`]));
  const files = packages
    .flatMap(({ folder }) => listFiles(join(folder, 'src'), '.ts'))
    .flatMap((file) =>
      readImportsOfFile(file).map((specifier) => [
        pathOf(file),
        specifier.startsWith('.') ? pathOf(join(file, '..', specifier.replace(/js$/, 'ts'))) : entries.get(specifier),
      ]),
    )
    .filter(([, to]) => to);
  const folders = files.map((edge) => edge.map(namespaceOf)).filter(([from, to]) => from !== to);
  return Object.entries({ files, folders }).flatMap(([kind, edges]) => {
    const cycle = findCycle(edges);
    return cycle ? `These ${kind} import one another: ${cycle.join(' -> ')}.` : [];
  });
}
