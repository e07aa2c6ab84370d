// Rewrites the tables between the `generated` comments in docs/api.md. The rest is written by hand.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { childAttributes } from '../../build/typings/data-attributes.ts';
import { elementsOf, isFlag, keywordsOf } from '../../build/typings/manifest.ts';

const page = fileURLToPath(new URL('../api.md', import.meta.url));
const manifest = new URL('../../custom-elements.json', import.meta.url);

const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = ({ type }) => code(type.text.replace(/ \| undefined$/, ''));

/** Keywords get a sentence, since a long union would make its column too wide to read. */
function describeOption(option) {
  const { attribute, name, description } = option;
  const keywords = keywordsOf(option).map(code).join(', ');
  const type = keywords ? 'keyword' : isFlag(option) ? 'flag' : typeOf(option);
  const text = keywords ? `${description} Keywords: ${keywords}.` : description;
  return [code(attribute), code(name), type, code(option.default), text];
}

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map((parameter) => `${parameter.name}: ${parameter.type.text}`);
  return code(`${name}(${list.join(', ')}): ${result.type.text}`);
}

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '-'), ...rows].map(line).join('\n');
}

/** Each table: its title, its head, and its rows for an element. */
const tables = [
  [
    'Options',
    ['attribute', 'property', 'type', 'default', 'meaning'],
    ({ members }) => members.filter(({ attribute }) => attribute).map(describeOption),
  ],
  [
    'Other properties',
    ['property', 'type', 'meaning'],
    ({ members }) =>
      members
        .filter(({ kind, attribute }) => kind === 'field' && !attribute)
        .map((field) => [
          code(field.name),
          typeOf(field),
          field.description + (field.readonly ? ' Read-only.' : ''),
        ]),
  ],
  [
    'Methods',
    ['method', 'meaning'],
    ({ members }) =>
      members
        .filter(({ kind }) => kind === 'method')
        .map((method) => [signature(method), method.description]),
  ],
  [
    'Events',
    ['event', 'type', 'when'],
    ({ events }) => events.map((event) => [code(event.name), typeOf(event), event.description]),
  ],
  [
    'Parts',
    ['part', 'meaning'],
    ({ cssParts }) => cssParts.map((part) => [code(part.name), part.description]),
  ],
  [
    'Custom properties',
    ['property', 'default', 'meaning'],
    ({ cssProperties }) =>
      cssProperties.map((entry) => [code(entry.name), code(entry.default), entry.description]),
  ],
];

/** A section for what all the elements share, then one for the rest of each. */
function describeElements(elements) {
  const section = (heading, element, shared) => [
    heading,
    ...tables.flatMap(([title, head, rowsOf]) => {
      const isShared = (row) => elements.every((other) => rowsOf(other).map(String).includes(row));
      const rows = rowsOf(element).filter((row) => isShared(String(row)) === shared);
      return rows.length ? [`### ${title}`, table(head, rows)] : [];
    }),
  ];
  return [
    ...section('## Both elements', elements[0], true),
    ...elements.flatMap((element) =>
      section(`## \`<${element.tagName}>\`\n\n${element.description}`, element, false),
    ),
  ].join('\n\n');
}

/** What docs/api.md should say, given the manifest. */
export async function apiReference() {
  const generated = {
    elements: describeElements(elementsOf(JSON.parse(readFileSync(manifest, 'utf8')))),
    children: table(
      ['attribute', 'meaning'],
      childAttributes.map(({ name, description }) => [code(name), description]),
    ),
  };
  let text = readFileSync(page, 'utf8');
  for (const [name, content] of Object.entries(generated)) {
    const region = new RegExp(`(<!-- generated: ${name}\\b.*?-->).*?(<!-- /generated -->)`, 's');
    if (!region.test(text)) throw new Error(`docs/api.md has no place for the ${name}.`);
    text = text.replace(region, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
  }
  return format(text, { ...(await resolveConfig(page)), filepath: page });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(page, await apiReference());
