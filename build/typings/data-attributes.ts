import type { Attribute, ElementDescription } from './manifest.js';

// A manifest describes custom elements only, and these attributes go on any element.

function attribute(name: string, type: string, description: string): Attribute {
  return { name, type: { text: type }, description };
}

const MEASURE = 'number | string';
const POSITION = 'in `coordinate`, `identity` and `dashboard`';
const TILE = 'that the visitor can give a dashboard tile';

/** What a child tells the layout that holds it. */
export const childAttributes = [
  attribute('data-name', 'string', 'Identifies the child in regions, trees and saved state.'),
  attribute('data-label', 'string', 'What controls and announcements call the child.'),
  attribute(
    'data-value',
    MEASURE,
    'Its weight in modes that size by value. By default 1, or for a nested layout the sum of its children.',
  ),
  attribute(
    'data-size',
    MEASURE,
    'In a box layout: a weight (`2`, `2fr`; by default 1), a length (`200px`, `25%`, `10rem`) or `auto`.',
  ),
  attribute('data-min', MEASURE, 'In a box layout, the least length.'),
  attribute('data-max', MEASURE, 'In a box layout, the greatest length.'),
  attribute(
    'data-span',
    MEASURE,
    'The columns that it takes in `dense`, `masonry` and `dashboard`.',
  ),
  attribute('data-parent', 'string', 'In `tree`, the name of its parent.'),
  attribute('data-x', MEASURE, `Its horizontal position ${POSITION}.`),
  attribute('data-y', MEASURE, `Its vertical position ${POSITION}.`),
  attribute(
    'data-width',
    MEASURE,
    `Its width as a bar, and ${POSITION}. In \`justified\`, part of its shape.`,
  ),
  attribute(
    'data-height',
    MEASURE,
    `Its height as a bar, and ${POSITION}, where \`auto\` fits the content. In \`justified\`, part of its shape; in \`masonry\`, an estimate.`,
  ),
  attribute('data-min-width', MEASURE, `The fewest columns ${TILE}.`),
  attribute('data-max-width', MEASURE, `The most columns ${TILE}.`),
  attribute('data-min-height', MEASURE, `The fewest rows ${TILE}.`),
  attribute('data-max-height', MEASURE, `The most rows ${TILE}.`),
  attribute('data-locked', 'boolean', 'Pins the child, so that the visitor cannot edit it.'),
  attribute('data-closable', 'boolean', 'Gives its tab a button that closes it.'),
  attribute(
    'data-collapsible',
    'boolean',
    'A pane that shuts when it is dragged past half its minimum.',
  ),
  attribute(
    'data-tab-for',
    'string',
    'Takes no cell, and is shown in the tab of the panel of this name.',
  ),
  attribute('data-handle', 'boolean', 'On an element inside a movable child: what to drag it by.'),
];

/** The child attributes that a nested layout may spell without `data-`. */
export const bareAttributes = childAttributes
  .map((child) => ({ ...child, name: child.name.replace('data-', '') }))
  .filter(({ name }) => ['size', 'value', 'span'].includes(name));

/** Everything that an editor should offer on a `div`: the plain form, and the child attributes. */
export function globalAttributes(elements: ElementDescription[]): Attribute[] {
  const markers = elements.map(({ tagName }) =>
    attribute(`data-${tagName}`, 'boolean', `Makes this element behave as \`<${tagName}>\`.`),
  );
  const options = elements
    .flatMap(({ attributes }) => attributes)
    .map((option) => ({ ...option, name: `data-${option.name}` }));
  const all = [...markers, ...options, ...childAttributes];
  return [...new Map(all.map((entry) => [entry.name, entry])).values()];
}
