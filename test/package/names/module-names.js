import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { entriesOf } from '../entries.js';

/** What each declaration file exports, and the fields of those types, as kinds of name. */
function typeNames(modules) {
  const declarationOf = (file) => file.replace(/\.js$/, '.d.ts');
  const program = ts.createProgram(
    modules.map(([, file]) => declarationOf(file)),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOwn = ({ declarations = [] }) =>
    declarations.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const fieldsOf = (type) => checker.getPropertiesOfType(type).filter(isOwn);
  const namesOf = (symbols) => symbols.map(({ name }) => name);

  const names = {};
  for (const [entry, file] of modules) {
    const source = program.getSourceFile(declarationOf(file));
    const exported = source ? checker.getExportsOfModule(checker.getSymbolAtLocation(source)) : [];
    names[`declarations of ${entry}`] = namesOf(exported);
    for (const symbol of exported) {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      if (!(target.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias))) continue;
      const type = checker.getDeclaredTypeOfSymbol(target);
      // An element's own members are read from a page. Its type also has Lit's private ones.
      if (type.symbol?.flags & ts.SymbolFlags.Class) continue;
      // The fields of an event that are ours are those of its `detail`.
      const detail = type.getProperty('detail');
      names[`fields of ${symbol.name}`] = namesOf(
        fieldsOf(detail ? checker.getTypeOfSymbol(detail) : type),
      );
    }
  }
  return names;
}

/** The entries of the package in `folder`, and what importing them gives. */
export async function moduleNames(folder, { exports }) {
  const entries = entriesOf(folder, exports)
    .map(([entry, path]) => [entry, join(folder, path)])
    .filter(([, file]) => existsSync(file));
  const modules = entries.filter(([entry]) => !/\.(json|min\.js)$/.test(entry));

  const names = { entries: entries.map(([entry]) => entry) };
  for (const [entry, file] of modules) {
    const module = await import(pathToFileURL(file));
    names[`exports of ${entry}`] = Object.keys(module);
    if (module.modes) names.modes = module.modes();
    if (module.component) names['methods of component()'] = Object.keys(module.component('p'));
    if (module.gridding) {
      names['methods of gridding()'] = Object.keys(module.gridding());
      names['modes of gridding()'] = module.gridding().modes();
    }
  }
  return { ...names, ...typeNames(modules) };
}
