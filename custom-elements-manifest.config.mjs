import { basename } from 'node:path';
import { optionsOf } from './build/typings/options.js';

const oneLine = (text) => text.replace(/\s*\n\s*/g, ' ').replace(/^\| /, '');

/** The base class is not exported, so what it provides is described as each element's own. */
function tidy(key, value) {
  if (key === 'inheritedFrom') return undefined;
  return typeof value === 'string' ? oneLine(value) : value;
}

/** An element's module as users import it: `layout-elements/box-layout.js`. */
function toEntry({ path: source, declarations: [element] }) {
  const path = `${basename(source, '.ts')}.js`;
  const declaration = { name: element.name, module: path };
  const described = {
    ...JSON.parse(JSON.stringify(element, tidy)),
    superclass: { name: 'ReactiveElement', package: 'lit' },
  };
  const options = optionsOf(source, element.name);
  described.members = [
    ...options.map((option) => ({ kind: 'field', ...option })),
    ...described.members.filter(({ privacy = 'public' }) => privacy === 'public'),
  ];
  described.attributes = options.map(({ name, attribute, ...rest }) => ({
    name: attribute,
    ...rest,
    fieldName: name,
  }));
  return {
    kind: 'javascript-module',
    path,
    declarations: [described],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ],
  };
}

export default {
  globs: ['src/elements/{layout-element,box-layout,grid-layout}.ts'],
  packagejson: false,
  plugins: [
    {
      name: 'public-api',
      packageLinkPhase({ customElementsManifest: manifest }) {
        manifest.modules = manifest.modules
          .filter(({ declarations }) => declarations[0]?.tagName)
          .map(toEntry)
          .sort((a, b) => a.path.localeCompare(b.path));
      },
    },
  ],
};
