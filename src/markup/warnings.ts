import { quote } from '../core/faults.js';
import { shared } from '../core/shared.js';
import { emit, type LayoutWarningDetail } from './events.js';

interface Warning extends Omit<LayoutWarningDetail, 'message'> {
  /** Worded to follow the value: `is negative`. */
  reason: string;
  /** A sentence on what to do about it. */
  remedy?: string;
}

const given = new WeakMap<Element, Set<string>>();
const queue = shared<[host: Element, detail: LayoutWarningDetail][]>('warnings', []);

function describe(element: Element): string {
  const attribute = ['id', 'data-name', 'class'].find((name) => element.getAttribute(name));
  const known = attribute ? ` ${attribute}=${quote(element.getAttribute(attribute))}` : '';
  return `<${element.localName}${known}>`;
}

/** Queues a warning, unless its element has had the same one. */
export function warn(host: Element, { reason, remedy, ...warning }: Warning): void {
  const { element, attribute, value, fallback } = warning;
  const problem = `${attribute}${value == null ? '' : `=${quote(value)}`} ${reason}`;
  const problems = given.get(element) ?? new Set();
  if (problems.has(problem)) return;
  given.set(element, problems.add(problem));
  queue.push([
    host,
    {
      ...warning,
      message: `${describe(element)}: ${problem}; using ${fallback}.${remedy ? ` ${remedy}` : ''}`,
    },
  ]);
}

/** Takes back queued warnings, for a feature that has a use for what they refuse. */
export function withdraw(isMet: (host: Element, detail: LayoutWarningDetail) => boolean): void {
  const kept = queue.splice(0).filter(([host, detail]) => !isMet(host, detail));
  for (const warning of kept) queue.push(warning);
}

/** Warnings wait for the end of a pass, so that listeners can neither miss nor disturb it. */
export function flushWarnings(): void {
  for (const [host, detail] of queue.splice(0)) {
    console.warn(`layout-elements: ${detail.message}`, detail.element);
    emit(host, 'layout-warning', detail);
  }
}
