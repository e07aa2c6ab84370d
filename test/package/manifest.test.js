import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ReactiveElement } from 'lit';
import { modes } from '../../src/core.ts';
import { presets } from '../../src/core/modes/box/presets.ts';
import * as classes from '../../src/elements.ts';
import { childAttributes as readAttributes } from '../../src/markup/read-child.ts';
import { bareAttributes, childAttributes } from '../../build/typings/data-attributes.ts';
import { elementsOf, keywordsOf } from '../../build/typings/manifest.ts';

const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));
const [box, grid] = elements;
const names = (list) => list.map(({ name }) => name);
const assertSame = (actual, expected) =>
  assert.deepEqual([...new Set(actual)].sort(), [...new Set(expected)].sort());

function addedMembers(prototype) {
  if (prototype === ReactiveElement.prototype) return [];
  const own = Object.getOwnPropertyNames(prototype);
  return [
    ...own.filter((name) => !(name in ReactiveElement.prototype)),
    ...addedMembers(Object.getPrototypeOf(prototype)),
  ];
}

test('the manifest describes both elements', () => {
  assert.deepEqual(names(elements), ['BoxLayout', 'GridLayout']);
});

for (const element of elements) {
  test(`the attributes of ${element.name} are those that it observes`, () => {
    assertSame(names(element.attributes), classes[element.name].observedAttributes);
  });

  test(`the members of ${element.name} are those that it adds to Lit's`, () => {
    assertSame(names(element.members), addedMembers(classes[element.name].prototype));
  });
}

test('the keywords are the modes and the presets', () => {
  const keywords = ({ attributes }, name) => keywordsOf(attributes.find((a) => a.name === name));
  assertSame([...keywords(grid, 'mode'), 'box'], modes());
  assertSame(keywords(box, 'preset'), Object.keys(presets));
});

test('the child attributes are those that a layout reads', () => {
  assertSame(
    [
      ...names(childAttributes),
      ...names(bareAttributes),
      'id',
      'hidden',
      'inert',
      'popover',
      'dir',
      'lang',
    ],
    // These two are read when a drag needs them.
    [...readAttributes, 'data-handle', 'data-collapsible'],
  );
});

test('the custom properties and the parts are those in the source', () => {
  const source = readdirSync('src', { recursive: true })
    // The properties in the server's CSS are its own, and no page sets them.
    .filter((path) => path.endsWith('.ts') && !path.startsWith('server'))
    .map((path) => readFileSync(`src/${path}`))
    .join('\n');
  const described = (field) => elements.flatMap((element) => names(element[field]));
  assertSame(described('cssProperties'), source.match(/(?<=var\(|')--layout-[\w-]+/g));
  const styled = source.match(/(?<=\[part~=)[\w-]+/g);
  const written = source
    .match(/(?<=part: (?:\w+ \? (?:'[a-z -]+' : )?)?')[a-z -]+(?=')/g)
    .flatMap((list) => list.split(' '));
  // In a template, a part is an attribute, or a text in the expression that gives it.
  const inTemplates = [...source.matchAll(/\spart=(?:"[^"]*"|\$\{[^}]*\})/g)]
    .map(([text]) =>
      text.replace(/\$\{[^}]*\}/g, (code) => code.match(/(?<=[?:] )'[a-z -]+'/g)?.join() ?? ''),
    )
    .flatMap((text) => text.slice(' part='.length).match(/(?<![\w-])[a-z][a-z-]+/g) ?? []);
  assertSame(described('cssParts'), [...styled, ...written, ...inTemplates]);
});
