// Reads what a package imports and exports from its source, so that nothing is declared twice.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../shell.js';
import { listFiles } from './workspace.js';

function parse(file) {
  return ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
}

export function readImportsOfFile(file) {
  return ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
}

/** Every module specifier in a package's source. */
export function readImports(folder) {
  const specifiers = listFiles(join(folder, 'src'), '.ts').flatMap(readImportsOfFile);
  return [...new Set(specifiers)].sort();
}

function readDocComment(statement) {
  const comment = statement.jsDoc?.at(-1)?.getText() ?? '';
  const text = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  const [description, ...examples] = text.split('@example').map((part) => part.trim());
  return { description, examples };
}

function readSignature(statement) {
  if (ts.isFunctionDeclaration(statement)) {
    const end = statement.body?.getStart() ?? statement.getEnd() - 1;
    return `${statement.getSourceFile().text.slice(statement.getStart(), end).trim()};`;
  }
  if (ts.isVariableStatement(statement)) {
    const { name, type } = statement.declarationList.declarations[0];
    return type ? `const ${name.text}: ${type.getText()};` : '';
  }
  return ts.isClassDeclaration(statement) ? '' : statement.getText();
}

/** The file that a re-export names: a neighbour, or the entry of a package in core/. */
function sourceOf(specifier, file) {
  const core = /^@ndkit\/core-(.*)/.exec(specifier)?.[1];
  if (core) return join(root, 'packages/core', core, 'src/index.ts');
  const isWritten = specifier.startsWith('.') && !specifier.includes('generated');
  return isWritten ? join(file, '..', specifier.replace(/js$/, 'ts')) : undefined;
}

function readDeclarations(file) {
  const declarations = [];
  for (const statement of parse(file).statements) {
    const source = ts.isExportDeclaration(statement) && sourceOf(statement.moduleSpecifier?.text ?? '', file);
    if (source) {
      const names = statement.exportClause?.elements?.map((element) => element.name.text);
      const inner = readDeclarations(source);
      declarations.push(...inner.filter(({ name }) => names?.includes(name) ?? true));
    } else if (statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) {
      const name = (statement.name ?? statement.declarationList.declarations[0].name).text;
      const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
      const signature = readSignature(statement).replace(/^export /, '');
      const overloaded = declarations.find((other) => other.name === name && other.isType === isType);
      if (!overloaded) declarations.push({ name, isType, signature, ...readDocComment(statement) });
      else if (!statement.body) overloaded.signature += `\n${signature}`;
    }
  }
  return declarations;
}

/** A package's exported `declarations`, its default export `main`, and its `summary` sentence. */
export function readExports(folder) {
  const file = join(folder, 'src/index.ts');
  const text = readFileSync(file, 'utf8');
  const declarations = readDeclarations(file);
  const [, direct, forwarded] = text.match(/export default (\w+)|(\w+) as default/) ?? [];
  const main = declarations.find(({ name, isType }) => name === (direct ?? forwarded) && !isType);
  const description = text.match(/^\/\*\* (.*) @packageDocumentation/)?.[1] ?? main?.description ?? '';
  return { declarations, main, summary: description.split(/(?<=\.)\s/)[0].replaceAll('\n', ' ') };
}
