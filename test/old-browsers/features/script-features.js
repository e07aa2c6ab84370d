import ts from 'typescript';
import { featuresUnder, isKnown, nameOf } from './compat-data.js';
import { declaredName, includersOf, interfacesOf, isInLib } from './lib-types.js';
import { stringValues } from './string-values.js';

/** The typings split and rename some built-in objects. */
const builtin = (name) =>
  name
    .replace(/^Readonly|Constructor$/, '')
    .replace(/^IteratorObject$/, 'Iterator')
    .replace(/^\w+\d+(Clamped)?Array$/, 'TypedArray')
    .replace(/^Console$/, 'console');

const globalFeatures = (name) => [
  `javascript.builtins.${name}`,
  `api.${name}`,
  `api.Window.${name}`,
];

function memberFeatures(owner, name, isStatic) {
  if (owner === 'Window') return globalFeatures(name);
  const names = [name, `${name}_static`, `${name.replace(/^on/, '')}_event`];
  if (isStatic) names.unshift(`${name}_static`);
  return names.flatMap((it) => [
    `javascript.builtins.${builtin(owner)}.${it}`,
    `api.${builtin(owner)}.${it}`,
    `api.${owner}.${it}`,
  ]);
}

/** Looks the name up on the receiver too, since a member too new for the typings is declared by us. */
function member(receiver, name, checker) {
  if (receiver.text === 'globalThis') return globalFeatures(name).find(isKnown);
  const type = checker.getApparentType(checker.getTypeAtLocation(receiver).getNonNullableType());
  const parents = (type.getProperty(name)?.declarations ?? [])
    .filter(isInLib)
    .map((it) => it.parent);
  const isStatic = type.getConstructSignatures().length > 0;
  const find = (owners) =>
    owners.flatMap((owner) => memberFeatures(owner, name, isStatic)).find(isKnown);
  return (
    find([...interfacesOf(receiver, checker), ...parents.map(declaredName)]) ??
    find(parents.flatMap(includersOf))
  );
}

function global(node, checker) {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : node.parent.name !== node && checker.getSymbolAtLocation(node);
  const declaration = symbol && symbol.valueDeclaration;
  const isOurs = declaration && !(declaration.flags & ts.NodeFlags.Ambient);
  if (symbol === false || isOurs || symbol?.flags & ts.SymbolFlags.Alias) return undefined;
  return globalFeatures(node.text).find(isKnown);
}

/** The features that an expression or a destructured name reads. */
function read(node, checker) {
  if (ts.isIdentifier(node)) return [global(node, checker)];
  if (ts.isPropertyAccessExpression(node))
    return [member(node.expression, node.name.text, checker)];
  if (ts.isElementAccessExpression(node)) {
    const names = stringValues(node.argumentExpression, checker);
    return names.map((name) => member(node.expression, name, checker));
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return [member(node.parent, (node.propertyName ?? node.name).text, checker)];
  }
  return [];
}

/** A call's constructor, and its options: `api.HTMLElement.focus.options_preventScroll_parameter`. */
function called(node, checker) {
  let [callee] = read(node.expression, checker);
  if (callee && ts.isNewExpression(node)) callee += `.${nameOf(callee)}`;
  if (!callee || !isKnown(callee)) return [];
  const options = (node.arguments ?? [])
    .map((argument) => checker.getTypeAtLocation(argument))
    .filter((type) => type.symbol?.flags & ts.SymbolFlags.ObjectLiteral)
    .flatMap((type) => type.getProperties().map(({ name }) => name));
  const isGiven = (feature) =>
    options.some((name) => new RegExp(`(^|_)${name}_(parameter|option)$`).test(nameOf(feature)));
  return [...(ts.isNewExpression(node) ? [callee] : []), ...featuresUnder(callee).filter(isGiven)];
}

const events = featuresUnder('api').filter((feature) => feature.endsWith('_event'));

/** Events bubble, so the data may list one under an interface other than the listener's. */
function event(type, owners = []) {
  const usual = [...owners, 'Element', 'HTMLElement', 'Document', 'Window'];
  return (
    usual.map((owner) => `api.${owner}.${type}_event`).find(isKnown) ??
    events.find((feature) => nameOf(feature) === `${type}_event`)
  );
}

/** Events named to `addEventListener`, or as the keys of a type made from `WindowEventMap` and its kin. */
function listened(node, checker) {
  if (ts.isCallExpression(node) && node.expression.name?.text === 'addEventListener') {
    const owners = interfacesOf(node.expression.expression, checker);
    return stringValues(node.arguments[0], checker).map((type) => event(type, owners));
  }
  const isArgument = node.parent.arguments?.includes(node);
  if (!isArgument && !ts.isObjectLiteralExpression(node)) return [];
  const expected = checker.getContextualType(node)?.getNonNullableType();
  if (!expected) return [];
  const takesEventName =
    node.parent.expression?.text === 'addEventListener' ||
    (expected.isUnion() && expected.types.some(({ value }) => value === 'pointerdown'));
  if (takesEventName) return stringValues(node, checker).map((type) => event(type));
  const isEventKey = ({ declarations }) =>
    declarations?.some((it) => isInLib(it) && /EventMap$/.test(it.parent.name?.text));
  const type = checker.getTypeAtLocation(node);
  const isWrittenOut = type.symbol?.flags & ts.SymbolFlags.ObjectLiteral;
  if (!isWrittenOut || !expected.getProperties().some(isEventKey)) return [];
  return type.getProperties().map(({ name }) => event(name));
}

/** The listeners and the properties that a Lit template binds. */
function bound(node) {
  if (!ts.isTemplateHead(node) && !ts.isTemplateMiddle(node)) return [];
  const [, sign, name] = /\s([@.])(\w+)=$/.exec(node.text) ?? [];
  if (sign === '@') return [event(name)];
  return sign ? [['Element', 'HTMLElement'].map((it) => `api.${it}.${name}`).find(isKnown)] : [];
}

/** The built-in objects, DOM members and events that one node of a program uses. */
export function scriptFeatures(node, checker) {
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
  return [
    ...read(node, checker),
    ...(isCall ? called(node, checker) : []),
    ...listened(node, checker),
    ...bound(node),
  ].filter(Boolean);
}
