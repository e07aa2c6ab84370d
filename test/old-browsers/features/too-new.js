import { relative } from 'node:path';
import ts from 'typescript';
import { promised } from '../promised.js';
import { browsersLacking } from './compat-data.js';
import { cssInScript } from './css-in-script.js';
import { isGuarded } from './guards.js';
import { scriptFeatures } from './script-features.js';

// The newest typings, whatever the build has: a member that they lack cannot be resolved.
const options = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  types: [],
  strict: true,
  allowJs: true,
};

/** A test for an interface or a property covers its members and values too. */
const namesIn = (feature) =>
  feature
    .split('.')
    .filter((_, i, all) => browsersLacking(all.slice(0, i + 1).join('.')).length)
    .map((name) => name.replace(/_(static|event)$/, ''));

function faultsAt(node, checker) {
  const uses = [
    ...scriptFeatures(node, checker).map((feature) => ({ feature })),
    ...cssInScript(node, checker),
  ];
  return uses.flatMap(({ feature, needs = [] }) => {
    const keptOut = needs.flatMap(browsersLacking);
    const lacking = browsersLacking(feature).filter((browser) => !keptOut.includes(browser));
    if (!lacking.length || isGuarded(node, namesIn(feature))) return [];
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    return {
      feature,
      lacking: lacking.map((browser) => `${browser} ${promised[browser]}`).join(', '),
      file: file.fileName,
      place: `${relative('.', file.fileName)}:${line + 1}`,
    };
  });
}

/** Each unguarded use, in these files, of a feature that a promised browser lacks. */
export function tooNew(files) {
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const faults = [];
  function visit(node) {
    const isOnlyType = ts.isPartOfTypeNode(node) || ts.isInterfaceDeclaration(node);
    if (isOnlyType || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    faults.push(...faultsAt(node, checker));
    ts.forEachChild(node, visit);
  }
  for (const file of files) ts.forEachChild(program.getSourceFile(file), visit);
  return faults;
}
