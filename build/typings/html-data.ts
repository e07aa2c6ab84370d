import { bareAttributes, globalAttributes } from './data-attributes.js';
import { isFlag, keywordsOf, type Attribute, type ElementDescription } from './manifest.js';

const markdown = (value: string) => ({ kind: 'markdown', value });

function describe(attribute: Attribute): object {
  const keywords = keywordsOf(attribute);
  return {
    name: attribute.name,
    description: markdown(attribute.description),
    // VS Code completes an attribute of the set `v` without a value.
    valueSet: isFlag(attribute) ? 'v' : undefined,
    values: keywords.length ? keywords.map((name) => ({ name })) : undefined,
  };
}

/** Completions for VS Code, in its HTML custom data format. */
export function htmlData(elements: ElementDescription[]): object {
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description: markdown(description),
      attributes: [...attributes, ...bareAttributes].map(describe),
    })),
    globalAttributes: globalAttributes(elements).map(describe),
  };
}
