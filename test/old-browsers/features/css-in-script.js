import ts from 'typescript';
import { isKnown } from './compat-data.js';
import { cssFeatures } from './css-features.js';
import { isStyle } from './lib-types.js';
import { isConcatenation, operandsOf, stringValues } from './string-values.js';

const contextByMethod = new Map([
  ['matches', 'selectorList'],
  ['closest', 'selectorList'],
  ['querySelector', 'selectorList'],
  ['querySelectorAll', 'selectorList'],
  ['matchMedia', 'mediaQueryList'],
]);

const hyphenate = (name) =>
  name.replace(/^webkit/, 'Webkit').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const isProperty = (name) => isKnown(`css.properties.${name}`);
const calleeName = ({ expression }) => (expression.name ?? expression).text;

function declarations(names, value, checker) {
  const values = value ? stringValues(value, checker) : [];
  return names
    .filter(isProperty)
    .flatMap((name) => ['', ...values].map((text) => `${name}: ${text}`))
    .flatMap((text) => cssFeatures(text, 'declarationList').uses);
}

/** A property of a `style`, a keyframe, or an object that is assigned to a `style`. */
function inStyles(node, checker) {
  const { parent } = node;
  if (ts.isAccessExpression(node) && isStyle(node.expression, checker)) {
    const names = node.name ? [node.name.text] : stringValues(node.argumentExpression, checker);
    const written = parent.left === node && ts.isAssignmentExpression(parent) && parent.right;
    return declarations(names.map(hyphenate), written, checker);
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && isStyle(parent, checker)) {
    return declarations([hyphenate((node.propertyName ?? node.name).text)], undefined, checker);
  }
  if (ts.isCallExpression(node) && /^(setProperty|getPropertyValue)$/.test(calleeName(node))) {
    return declarations(stringValues(node.arguments[0], checker), node.arguments[1], checker);
  }
  if (!ts.isObjectLiteralExpression(parent) || !node.name?.text) return [];
  const expected = checker.getContextualType(parent);
  const isKeyframe = expected && /Keyframe/.test(checker.typeToString(expected));
  const isAssigned = parent.parent.arguments && isStyle(parent.parent.arguments[0], checker);
  // In a keyframe, `offset` is a time.
  if (!isAssigned && (!isKeyframe || node.name.text === 'offset')) return [];
  return declarations([hyphenate(node.name.text)], node.initializer ?? node.name, checker);
}

function inQueries(node, checker) {
  const context = ts.isCallExpression(node) && contextByMethod.get(calleeName(node));
  if (!context || !node.arguments.length) return [];
  return stringValues(node.arguments[0], checker).flatMap((it) => cssFeatures(it, context).uses);
}

/** "An object such as { size: 2 }" parses as a rule, but for elements that do not exist. */
function isProse(text) {
  const words = /^[a-z ,]+(?=\{)/i.exec(text)?.[0].match(/\w+/g) ?? [];
  return words.some(
    (word) => !isKnown(`html.elements.${word}`) && !isKnown(`svg.elements.${word}`),
  );
}

/** Nothing says that a string is CSS, so it is whatever it can be read as. */
function inText(text, isWhole) {
  // A lone ampersand parses as the nesting selector.
  if (isProse(text) || text === '&') return [];
  const firstProperty = /(?:^|[{;])\s*([a-z-]+)\s*:/.exec(text)?.[1] ?? '';
  const hasBlock = /\{[^]*\}/.test(text);
  const hasDeclarations = isProperty(firstProperty) || firstProperty.startsWith('--');
  const isSheet = /^\s*@[a-z]/.test(text) || /\{\s*[a-z-]+\s*:[^]*\}/.test(text);
  if (isSheet || hasDeclarations) {
    const { uses, errors } = cssFeatures(
      text,
      isSheet || hasBlock ? 'stylesheet' : 'declarationList',
    );
    const isCss = uses.some(({ feature }) => isKnown(feature));
    // What the parser gives up on would otherwise pass unread.
    const unread = isSheet && isWhole ? errors.map((it) => ({ feature: `CSS error: ${it}` })) : [];
    if (isCss) return [...uses, ...unread];
  }
  return ['selectorList', 'mediaQueryList', 'value']
    .map((context) => cssFeatures(text, context))
    .flatMap(({ uses, errors }) => (errors.length ? [] : uses))
    .filter(({ feature }) => isKnown(feature));
}

function inStrings(node, checker) {
  // A sum of constants alone is read where they are written.
  const isWritten = (it) => ts.isStringLiteralLike(it) || ts.isTemplateExpression(it);
  if (!operandsOf(node).some(isWritten)) return [];
  const { parent } = node;
  if (isConcatenation(parent)) return [];
  if (ts.isCallExpression(parent) && calleeName(parent) === 'supports') return [];
  return stringValues(node, checker).flatMap((text) => inText(text, ts.isStringLiteralLike(node)));
}

/** The uses of CSS features in one node of a program. */
export function cssInScript(node, checker) {
  return [inStyles, inQueries, inStrings].flatMap((find) => find(node, checker));
}
