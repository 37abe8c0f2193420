import { isMachinery } from './layers.js';
import { topLevelExports } from './umbrella.js';

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

/** Doc comments leave imports out of their examples; a README needs them. */
function withImports(example, pkg, packages) {
  const code = example.replace(/\/\/.*|'[^'\n]*'/g, '');
  const used = new Set(code.match(/(?<![\w$]|[^.]\.)[A-Za-z]\w*\b(?!:)/g));
  for (const [, local] of code.matchAll(/(?:const|let|function) (\w+)/g)) used.delete(local);
  const own = pkg.declarations.filter(({ name, isType }) => !isType && used.delete(name)).map(({ name }) => name);
  const imports = own.length > 0 ? [`import { ${own.join(', ')} } from '${pkg.name}';`] : [];
  for (const { name, alias, from } of topLevelExports(packages)) {
    if (used.has(alias)) imports.push(`import { ${name === alias ? name : `${name} as ${alias}`} } from '${from}';`);
  }
  return `${imports.join('\n')}\n${example.startsWith('import') ? '' : '\n'}${example}`;
}

function renderDeclaration(declaration, pkg, packages) {
  const { name, signature, description, examples } = declaration;
  return [
    declaration !== pkg.main && `## \`${name}\``,
    description,
    ...examples.map((example) => fence('js', withImports(example, pkg, packages))),
    signature && fence('ts', signature),
  ];
}

/** A package's README, all of it taken from doc comments. */
export function renderReadme(pkg, packages) {
  const others = pkg.declarations.filter(
    (declaration) => declaration !== pkg.main && !declaration.description.includes('@deprecated'),
  );
  const body = isMachinery(pkg.path)
    ? [pkg.summary, 'Other ndkit packages share this one. It is not meant for direct use.']
    : [
        ...(pkg.main ? renderDeclaration(pkg.main, pkg, packages) : [pkg.summary]),
        pkg.path === 'ndkit'
          ? 'To install it from a clone, run `npm run pack -- ndkit`.'
          : `It is also \`ndkit/${pkg.path}\`. To install it alone, run \`npm run pack -- ${pkg.path}\` in a clone.`,
        ...others.flatMap((declaration) => renderDeclaration(declaration, pkg, packages)),
      ];
  const notice = '<!-- Written by `npm run sync` from the doc comments in src/. -->';
  return [notice, `# ${pkg.name}`, ...body].filter(Boolean).join('\n\n');
}
