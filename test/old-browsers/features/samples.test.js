import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { tooNew } from './too-new.js';

const PREAMBLE = 'export {}; declare const el: HTMLElement, n: number, text: string;';
const VISIBILITY = 'api.Element.checkVisibility';
const POPOVER = 'css.selectors.popover-open';

/** Each sample, then the features that it must be faulted for. */
const samples = [
  // Built-in objects
  ['Object.groupBy([1], String)', 'javascript.builtins.Object.groupBy'],
  ['([1] as readonly number[]).toSorted()', 'javascript.builtins.Array.toSorted'],
  ['new Float64Array().with(0, 1)', 'javascript.builtins.TypedArray.with'],
  ['new Map().keys().toArray()', 'javascript.builtins.Iterator.toArray'],
  ['text.isWellFormed()', 'javascript.builtins.String.isWellFormed'],
  ['const S = Intl.Segmenter', 'javascript.builtins.Intl.Segmenter'],
  ['[1].at(-1); structuredClone(new Map()); new ResizeObserver(() => {}).observe(el)'],
  // The DOM
  ['el.checkVisibility()', VISIBILITY],
  ["el['checkVisibility']()", VISIBILITY],
  ['const { checkVisibility } = el', VISIBILITY],
  ['(el as any).checkVisibility()', VISIBILITY],
  ['class A extends HTMLElement { f() { this.checkVisibility() } }', VISIBILITY],
  ['<T extends Element>(it: T) => it.checkVisibility()', VISIBILITY],
  ['el.ariaControlsElements = []', 'api.Element.ariaControlsElements'],
  ['(it: ARIAMixin) => it.ariaControlsElements', 'api.Element.ariaControlsElements'],
  ['(it: Element & { moveBefore(): void }) => it.moveBefore()', 'api.Element.moveBefore'],
  ['URL.canParse(text)', 'api.URL.canParse_static'],
  ['requestIdleCallback(() => {})', 'api.Window.requestIdleCallback'],
  ['window.requestIdleCallback(() => {})', 'api.Window.requestIdleCallback'],
  ['globalThis.requestIdleCallback(() => {})', 'api.Window.requestIdleCallback'],
  ['el instanceof ToggleEvent', 'api.ToggleEvent'],
  ['el.focus({ focusVisible: true })', 'api.HTMLElement.focus.options_focusVisible_parameter'],
  ['({ checkVisibility() {} }).checkVisibility(); const scheduler = 1; scheduler + 1'],
  ['let event: ToggleEvent'],
  // Events
  ["el.addEventListener('scrollend', () => {})", 'api.Element.scrollend_event'],
  ["addEventListener('scrollend', () => {})", 'api.Element.scrollend_event'],
  ['el.onscrollend = () => {}', 'api.Element.scrollend_event'],
  ["((type: keyof WindowEventMap) => {})('scrollend')", 'api.Element.scrollend_event'],
  [
    'const on: { [T in keyof WindowEventMap]?: () => void } = { click() {}, scrollend() {} }',
    'api.Element.scrollend_event',
  ],
  ["el.addEventListener('layout-edit', () => {})"],
  // Guards
  ['el.checkVisibility?.()'],
  ['el?.checkVisibility()', VISIBILITY],
  ["if ('checkVisibility' in el) el.checkVisibility()"],
  ["if ('animate' in el) el.checkVisibility()", VISIBILITY],
  ["if (n || 'checkVisibility' in el) el.checkVisibility()", VISIBILITY],
  ['if (!el.checkVisibility) el.checkVisibility()', VISIBILITY],
  ['if (el.checkVisibility()) el.remove()', VISIBILITY],
  ['if (n && el.checkVisibility) el.checkVisibility()'],
  ['() => { if (!el.checkVisibility) return; el.checkVisibility() }'],
  ["if (typeof Highlight !== 'undefined') new Highlight()"],
  ['requestIdleCallback?.(() => {})', 'api.Window.requestIdleCallback'],
  ["if (CSS.supports('selector(:popover-open)')) el.matches(':popover-open')"],
  // Style sheets
  [
    '`a { field-sizing: content }`',
    'css.properties.field-sizing',
    'css.properties.field-sizing.content',
  ],
  ['`a { grid-template-rows: subgrid }`', 'css.properties.grid-template-rows.subgrid'],
  ['`a { --c: light-dark(red, blue) }`', 'css.types.color.light-dark'],
  ['`a { color: rgb(from red r g b) }`', 'css.types.color.rgb.relative_syntax'],
  ['`a { ${text}; height: ${n}lh }`', 'css.types.length.lh'],
  ["'a { height:' + n + 'lh }'", 'css.types.length.lh'],
  ['`@starting-style { a { opacity: 0 } }`', 'css.at-rules.starting-style'],
  ['`@media (scripting: none) { a { top: 0 } }`', 'css.at-rules.media.scripting'],
  ['`a:not(:popover-open) { top: 0 }`', POPOVER],
  ['`a { & b { top: 0 } }`', 'css.selectors.nesting'],
  ['`a { top: 0; colour: red }`', 'css.properties.colour'],
  ['`a { top: 0; left 0 }`', 'CSS error: Colon is expected'],
  ['`a:not(:is(:popover-open)) { height: 1dvh; color: color-mix(in srgb, red, blue) }`'],
  ['`@supports (top: 1lh) { a { height: 1lh } }`'],
  ['`@supports (top: 1lh) { a { top: 0 } } a { height: 1lh }`', 'css.types.length.lh'],
  ['`@supports (top: 0) { a { height: 1lh } }`', 'css.types.length.lh'],
  ['`@supports not (top: 1lh) { a { height: 1lh } }`', 'css.types.length.lh'],
  // Other CSS
  ["text.includes('&')"],
  ["el.matches('&')", 'css.selectors.nesting'],
  ["const OPEN = 'dialog, ' + ':popover-open'; el.closest(OPEN)", POPOVER],
  ["el.querySelector(['a', ':has(b)'].join())", 'css.selectors.has'],
  ["el.matches(':made-up')", 'css.selectors.made-up'],
  ["matchMedia('print, (scripting)')", 'css.at-rules.media.scripting'],
  ["el.style.gridTemplateRows = n ? 'subgrid' : ''", 'css.properties.grid-template-rows.subgrid'],
  ["el.style.setProperty('anchor-name', text)", 'css.properties.anchor-name'],
  ["el.style.cssText = 'top: 0; anchor-name: --a'", 'css.properties.anchor-name'],
  ['Object.assign(el.style, { anchorName: text })', 'css.properties.anchor-name'],
  ['el.animate([{ anchorName: text, offset: 0 }])', 'css.properties.anchor-name'],
  ['const { anchorName } = getComputedStyle(el)', 'css.properties.anchor-name'],
  ['() => `round(${n}px, 1px)`', 'css.types.round'],
  ["'an object such as { size: 2 }'"],
  ["console.warn(`Cannot zoom: ${text} is not a group, as in { name: 'a' }.`)"],
];

describe('the check of features', () => {
  // One program for all, since reading the typings takes most of the time.
  const folder = mkdtempSync(join(tmpdir(), 'samples-'));
  const files = samples.map((_, i) => join(folder, `${i}.ts`));
  samples.forEach(([code], i) => writeFileSync(files[i], `${PREAMBLE}\n${code}`));
  const faults = tooNew(files);
  rmSync(folder, { recursive: true });

  samples.forEach(([code, ...expected], i) => {
    it(`${expected.length ? 'faults' : 'passes'} ${code}`, () => {
      const found = faults.filter(({ file }) => basename(file) === `${i}.ts`);
      assert.deepEqual([...new Set(found.map(({ feature }) => feature))], expected);
    });
  });
});
