import { parse, walk } from 'css-tree';
import { featuresUnder, isKnown, nameOf } from './compat-data.js';

const types = featuresUnder('css.types');
const systemColours = featuresUnder('css.types.color.system-color');
const isCustomOrPrefixed = (name) => name.startsWith('-');
const known = (...features) => features.filter(isKnown);

/** The data has one entry for each of these families of units. */
const unitFamilies = {
  container_query_length_units: /^cq/,
  viewport_percentage_units_dynamic: /^dv/,
  viewport_percentage_units_large: /^lv/,
  viewport_percentage_units_small: /^sv/,
};

function mediaFeature({ name }) {
  return isCustomOrPrefixed(name) ? [] : [`css.at-rules.media.${name.replace(/^m(in|ax)-/, '')}`];
}

function pseudo({ name }) {
  return isCustomOrPrefixed(name) ? [] : [`css.selectors.${name}`];
}

/** The features of each type of css-tree node. `property` is the one whose value it is in. */
const featuresByType = {
  Atrule: ({ name }) => (isCustomOrPrefixed(name) ? [] : [`css.at-rules.${name}`]),
  Feature: (node) => (node.kind === 'media' ? mediaFeature(node) : []),
  FeatureRange: ({ kind }) => (kind === 'media' ? ['css.at-rules.media.range_syntax'] : []),
  PseudoClassSelector: pseudo,
  PseudoElementSelector: pseudo,
  NestingSelector: () => ['css.selectors.nesting'],
  Rule: (_node, { rule }) => (rule ? ['css.selectors.nesting'] : []),
  Nth: ({ selector }) => (selector ? ['css.selectors.nth-child.of_syntax'] : []),
  Declaration({ property, value }, { atrule }) {
    if (isCustomOrPrefixed(property)) return [];
    const words = value.children?.toArray() ?? [];
    const isAltText = property === 'content' && words.some((word) => word.value === '/');
    return [
      known(`css.at-rules.${atrule?.name}.${property}`)[0] ?? `css.properties.${property}`,
      ...(isAltText ? ['css.properties.content.alt_text'] : []),
      ...(words.length > 1 ? known(`css.properties.${property}.multi-keyword_values`) : []),
    ];
  },
  Identifier: ({ name }, { declaration }) => [
    ...known(`css.properties.${declaration?.property}.${name}`),
    ...(declaration ? known(`css.types.global_keywords.${name}`) : []),
    ...systemColours.filter((colour) => nameOf(colour).split('_').includes(name.toLowerCase())),
  ],
  Function({ name, children }, { declaration }) {
    const type = types.find((feature) => nameOf(feature) === name);
    const inProperty = `css.properties.${declaration?.property}.${name}`;
    const isRelative = children.first?.name === 'from';
    return [
      ...known(`${inProperty}_function`, inProperty).slice(0, 1),
      ...(type ? known(type, isRelative ? `${type}.relative_syntax` : '') : []),
    ];
  },
  Dimension({ unit }) {
    const family = Object.keys(unitFamilies).find((name) => unitFamilies[name].test(unit));
    return known(`css.types.length.${family ?? unit}`);
  },
};

/** What a browser must have to enter an `@supports` block. With `not` or `or`, nothing is certain. */
function requiredBy({ prelude }) {
  const features = [];
  let isCertain = true;
  walk(prelude, function (node) {
    if (node.type === 'Identifier' && /^(not|or)$/.test(node.name)) isCertain = false;
    features.push(...(featuresByType[node.type]?.(node, this) ?? []));
  });
  return isCertain ? features : [];
}

/**
 * Parses `text` in a css-tree context. Each use is a `feature`, and the features that a browser
 * `needs` to get that far. `errors` says what could not be parsed, and so was not checked.
 */
export function cssFeatures(text, context) {
  const uses = [];
  const errors = [];
  const onParseError = ({ message }) => errors.push(message);
  let tree;
  try {
    tree = parse(text, { context, parseCustomProperty: true, onParseError });
  } catch (error) {
    if (error.name !== 'SyntaxError') throw error;
    return { uses, errors: [error.message] };
  }

  const conditions = [];
  const isSupports = (node) => node?.type === 'Atrule' && node.name === 'supports';
  walk(tree, {
    enter(node) {
      if (node.type === 'AtrulePrelude' && isSupports(this.atrule)) return walk.skip;
      for (const feature of featuresByType[node.type]?.(node, this) ?? []) {
        uses.push({ feature, needs: conditions.flat() });
      }
      if (isSupports(node)) conditions.push(requiredBy(node));
      // These lists drop a selector that the browser does not know, and keep the rest.
      if (node.type === 'PseudoClassSelector' && /^(is|where)$/.test(node.name)) return walk.skip;
    },
    leave(node) {
      if (isSupports(node)) conditions.pop();
    },
  });
  return { uses, errors };
}
