// Reads the rows of `src/options.ts` as an element has them, with the types that TypeScript gives.
import ts from 'typescript';

const IN_FULL =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** The name, attribute, type, default and description of each option of a class. */
export function optionsOf(file, className) {
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = (path, name) =>
    checker.tryGetMemberInModuleExports(
      name,
      checker.getSymbolAtLocation(program.getSourceFile(path)),
    );
  const element = checker.getDeclaredTypeOfSymbol(exported(file, className));
  const table = program.getSourceFile('src/options.ts');
  /** An alias that only the source knows is spelt out. */
  function textOf(type) {
    const text = checker.typeToString(type, table, IN_FULL).replace(/import\(.*?\)\./g, '');
    if (!/\b(Orient|Rules|PresetName)\b/.test(text)) return text;
    return type.types
      .map(textOf)
      .sort((a, b) => (a === 'undefined') - (b === 'undefined'))
      .join(' | ');
  }
  const tables = ['SHARED', className.replace('Layout', '').toUpperCase()];

  return tables
    .flatMap((it) =>
      checker.getTypeOfSymbol(exported('src/options.ts', `${it}_OPTIONS`)).getProperties(),
    )
    .map((row) => {
      const type = checker.getTypeOfSymbol(element.getProperty(row.name));
      const fallback = checker.getTypeOfSymbol(row).getProperty('default');
      return {
        name: row.name,
        attribute: row.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
        type: { text: textOf(type) },
        default: fallback && String(checker.getTypeOfSymbol(fallback).value),
        description: ts
          .displayPartsToString(row.getDocumentationComment(checker))
          .replaceAll('\n', ' '),
      };
    });
}
