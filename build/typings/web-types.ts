import { bareAttributes, globalAttributes } from './data-attributes.js';
import {
  isFlag,
  keywordsOf,
  propertiesOf,
  type Attribute,
  type Described,
  type ElementDescription,
  type Typed,
} from './manifest.js';

const named = ({ name, description }: Described) => ({ name, description });
const typed = (member: Typed) => ({ ...named(member), type: member.type.text });

function describe(attribute: Attribute): object {
  const type = keywordsOf(attribute).length ? attribute.type.text : 'string';
  return {
    ...named(attribute),
    default: attribute.default,
    value: isFlag(attribute) ? { kind: 'no-value' } : { kind: 'plain', type },
  };
}

/** Completions for JetBrains IDEs, in their web-types format. */
export function webTypes(
  elements: ElementDescription[],
  { name, version }: { name: string; version: string },
): object {
  return {
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: {
      html: {
        elements: elements.map((element) => ({
          name: element.tagName,
          description: element.description,
          attributes: [...element.attributes, ...bareAttributes].map(describe),
          js: { properties: propertiesOf(element).map(typed), events: element.events.map(typed) },
          css: { parts: element.cssParts.map(named), properties: element.cssProperties.map(named) },
        })),
        attributes: globalAttributes(elements).map(describe),
      },
    },
  };
}
