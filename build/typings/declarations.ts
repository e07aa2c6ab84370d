import { bareAttributes } from './data-attributes.js';
import { propertiesOf, type Described, type ElementDescription, type Field } from './manifest.js';

/** A template cannot name the type of its items, so they may be of any. */
const instance = ({ name }: ElementDescription) => `Elements.${name}<any>`;

const IMPORT_ELEMENTS = `import type * as Elements from '../elements.js';`;
const IMPORT_PROPS = `import type * as Props from './jsx.js';`;

function member({ name, description }: Described, type: string): string {
  return `  /** ${description} */\n  '${name}'?: ${type} | undefined;`;
}

/** A template's static attributes are text, and so is all that a server renders. */
function asText({ description, type }: Field): string {
  if (description.includes('JSON')) return ' | string';
  return /^(string \| )?number/.test(type.text) ? ' | `${number}`' : '';
}

function props(element: ElementDescription): string {
  const properties = propertiesOf(element).flatMap((property) => {
    const { name, attribute = name, description } = property;
    const type = `${instance(element)}['${name}']${asText(property)}`;
    return [...new Set([name, attribute])].map((name) => member({ name, description }, type));
  });
  const bare = bareAttributes.map((attribute) => member(attribute, attribute.type.text));
  return `export interface ${element.name}Props {\n${[...properties, ...bare].join('\n')}\n}`;
}

function listeners(element: ElementDescription, spell: (event: string) => string): string {
  const members = element.events.map(({ name, description, type }) =>
    member({ name: spell(name), description }, `((event: Elements.${type.text}) => void)`),
  );
  return `{\n${members.join('\n')}\n}`;
}

function tags(elements: ElementDescription[], typeOf: (element: ElementDescription) => string) {
  return elements
    .map((element) => `/** ${element.description} */\n'${element.tagName}': ${typeOf(element)};`)
    .join('\n');
}

/** The attributes and properties of each element, for any framework's JSX. */
export function jsxTypes(elements: ElementDescription[]): string {
  return [IMPORT_ELEMENTS, ...elements.map(props)].join('\n\n');
}

/** React 19 listens for the event that follows `on`, letter for letter. */
export function reactTypes(elements: ElementDescription[]): string {
  const typeOf = (element: ElementDescription) =>
    `DetailedHTMLProps<HTMLAttributes<${instance(element)}>, ${instance(element)}> & ` +
    `Props.${element.name}Props & ${listeners(element, (event) => `on${event}`)}`;
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${IMPORT_ELEMENTS}
${IMPORT_PROPS}

declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tags(elements, typeOf)}
}
}
}`;
}

/** Vue's checker takes any tag that HTML lacks for a component, and `@a-b` for its `onAB`. */
export function vueTypes(elements: ElementDescription[]): string {
  const spell = (event: string) =>
    `on-${event}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const typeOf = (element: ElementDescription) =>
    `new () => ${instance(element)} & { $props: HTMLAttributes & PublicProps & ` +
    `Props.${element.name}Props & ${listeners(element, spell)} }`;
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${IMPORT_ELEMENTS}
${IMPORT_PROPS}

declare module 'vue' {
interface GlobalComponents {
${tags(elements, typeOf)}
}
}`;
}
