import ts from 'typescript';

/** More ways than this to fill in one template are dropped. */
const MOST_VALUES = 64;

export const isConcatenation = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;

export const operandsOf = (node) =>
  isConcatenation(node) ? [node.left, node.right].flatMap(operandsOf) : [node];

/** Something that parses where an unknown value stands: before a unit, as a rule, or in a value. */
function standIn(before, after) {
  if (/^[a-z%]/.test(after) || /\(\s*$/.test(before)) return '0';
  return /(^|[{};])\s*$/.test(before) ? '' : '--unknown';
}

function join(parts) {
  const fill = (before, options, i) =>
    options.length ? options : [standIn(before, parts[i + 1]?.[0] ?? '')];
  return parts.reduce(
    (texts, options, i) =>
      texts
        .flatMap((before) => fill(before, options, i).map((option) => before + option))
        .slice(0, MOST_VALUES),
    [''],
  );
}

function constantBehind(node, checker) {
  let symbol = checker.getSymbolAtLocation(node);
  if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declaration = symbol?.valueDeclaration;
  const isConstant = declaration && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConstant && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}

/** The texts that an expression can have, as far as the source and its types tell. */
export function stringValues(node, checker) {
  const valuesOf = (part) => stringValues(part, checker);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return valuesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(valuesOf);
  if (isConcatenation(node)) return join(operandsOf(node).map(valuesOf));
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((it) => [valuesOf(it.expression), [it.literal.text]]);
    return join([[node.head.text], ...spans]);
  }
  const constant = ts.isIdentifier(node) && constantBehind(node, checker);
  const values = constant ? valuesOf(constant) : [];
  if (values.length) return values;
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).flatMap((it) =>
    it.isStringLiteral() ? it.value : [],
  );
}
