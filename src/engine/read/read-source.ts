import type { Problem } from '../../core/mode.js';
import { isBuiltIn } from '../../core/modes/names.js';
import type { LayoutNode } from '../../core/node.js';
import { findMode, whyNoMode } from '../../core/registry.js';
import { ancestorsOf } from '../../dom/elements.js';
import { parseSort, type Child } from '../../markup/child.js';
import { toAttribute } from '../../markup/field.js';
import type { MarkupChildren } from '../../markup/markup-children.js';
import { readOptions, spelling, type GivenOption, type Options } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';
import type { LayoutKind } from '../../options.js';
import type { Plugin } from '../feature.js';
import { layouts } from '../hosts.js';
import { fillIn, type FindAround } from './charts-from.js';
import { Tree } from './tree.js';

/** Warns of a problem with a layout's options, or with `child`, as the page spelt the field. */
export function report(host: Element, options: LayoutNode, problem: Problem, child?: Child): void {
  const { field, reason, fallback } = problem;
  const element = child?.own ? child.element! : host;
  let attribute = spelling(host, field);
  if (child) attribute = child.own ? `data-${toAttribute(field)}` : `items: ${field}`;
  const value = element.getAttribute(attribute) ?? (child?.node ?? options)[field];
  warn(host, { element, attribute, value, reason, fallback });
}

function liveAround(host: Element): Options['around'] {
  for (const element of ancestorsOf(host)) {
    const layout = layouts.get(element);
    if (!layout || element === host) continue;
    const options = readOptions(element, layout.kind.options, (field) => layout.given(field));
    if (options.chartsFrom !== undefined) return { host: element, options };
  }
  return undefined;
}

/** A host's options, with its mode and what it takes from around it. */
export function readHostOptions(
  host: Element,
  kind: LayoutKind,
  given: GivenOption,
  findAround: FindAround = () => liveAround(host),
): Options {
  const options = readOptions(host, kind.options, given);
  options.mode ??= kind.defaultMode;
  fillIn(options, findAround);
  return options;
}

/** The same, with a mode that can be used. A built-in one that is missing is the entry's to tell of. */
export function withUsableMode(host: Element, options: Options): Options {
  const { mode = '' } = options;
  if (findMode(mode)) return options;
  if (!isBuiltIn(mode))
    report(host, options, { field: 'mode', reason: whyNoMode(mode), fallback: 'grid' });
  return { ...options, mode: 'grid' };
}

/** The tree of the children in the markup, and of those that plugins put in their place. */
export function readTree(
  host: Element,
  options: Options,
  markup: MarkupChildren,
  plugins: readonly Plugin[],
): Tree {
  const { field } = parseSort(options.sort);
  let children: readonly Child[] = markup.read(field);
  for (const plugin of plugins) children = plugin.read?.(children) ?? children;

  if (field && children.length && children.every(({ node }) => node.sortKey == null)) {
    const reason = 'names a field that no child has';
    report(host, options, { field: 'sort', reason, fallback: 'the given order' });
  }
  return new Tree(options, children);
}
