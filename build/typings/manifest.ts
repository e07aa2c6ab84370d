/** The parts of `custom-elements.json` that the generators read. */
interface Manifest {
  modules: { declarations: ElementDescription[] }[];
}

export interface Described {
  name: string;
  description: string;
  default?: string;
}

export interface Typed extends Described {
  type: { text: string };
}

export type Attribute = Typed;

export interface Field extends Typed {
  kind: 'field';
  attribute?: string;
  readonly?: boolean;
}

export interface ElementDescription extends Described {
  tagName: string;
  attributes: Attribute[];
  members: (Field | { kind: 'method' })[];
  events: Typed[];
  cssParts: Described[];
  cssProperties: Described[];
}

export function elementsOf({ modules }: Manifest): ElementDescription[] {
  return modules.flatMap(({ declarations }) => declarations);
}

/** The properties that a template can set. */
export function propertiesOf({ members }: ElementDescription): Field[] {
  return members.filter((member): member is Field => member.kind === 'field' && !member.readonly);
}

/** The keywords that a type lists. */
export function keywordsOf({ type }: Typed): string[] {
  return [...type.text.matchAll(/'([^']+)'/g)].map(([, keyword]) => keyword!);
}

export function isFlag({ type }: Typed): boolean {
  return type.text.startsWith('boolean');
}
