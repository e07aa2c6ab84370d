// What TypeScript's lib.*.d.ts files say about a value.
import ts from 'typescript';

export const isInLib = (node) => /\/lib\.[\w.]+\.d\.ts$/.test(node.getSourceFile().fileName);

export const isTransparent = (node) =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isNonNullExpression(node);

/** With its namespace: `Intl.Segmenter`. The type of `declare var URL: { … }` goes by `URL`. */
export function declaredName(declaration) {
  const names = [];
  for (let at = declaration; at; at = at.parent) if (at.name) names.unshift(at.name.text);
  return names.join('.');
}

function interfacesOfType(type, checker) {
  const parts = type.isUnionOrIntersection()
    ? type.types
    : checker.getApparentType(type) !== type
      ? [checker.getApparentType(type)]
      : (type.target ?? type).isClassOrInterface()
        ? checker.getBaseTypes(type.target ?? type)
        : (type.aliasTypeArguments ?? []);
  const declaration = type.symbol?.declarations?.find(isInLib);
  return [
    ...(declaration ? [declaredName(declaration)] : []),
    ...parts.flatMap((part) => interfacesOfType(part, checker)),
  ];
}

/** The platform's interfaces and mixins that a value has, nearest first. A cast hides none. */
export function interfacesOf(node, checker) {
  return [
    ...interfacesOfType(checker.getTypeAtLocation(node), checker),
    ...(isTransparent(node) ? interfacesOf(node.expression, checker) : []),
  ];
}

export const isStyle = (node, checker) =>
  interfacesOf(node, checker).some((name) => /^CSSStyle(Declaration|Properties)$/.test(name));

/** The interfaces that take in a mixin, for a value that is typed as the mixin alone. */
export function includersOf(mixin) {
  const includes = (statement) =>
    statement.heritageClauses?.[0].types.some((it) => it.expression.text === mixin.name?.text);
  return mixin.getSourceFile().statements.filter(includes).map(declaredName);
}
