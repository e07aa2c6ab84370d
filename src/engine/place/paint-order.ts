import { create } from '../../dom/elements.js';

/** Whether `order` decides which of two positioned boxes is on top. Not in WebKit, or older Chromes. */
export let paintsByOrder: boolean | undefined;

/**
 * Finds that out, by a hit test. Call it when the page is as it will be painted: at a hit test,
 * Chromium counts whatever has moved as a layout shift.
 */
export function tryPaintOrder(root: ShadowRoot): boolean {
  const box = (style: string) => {
    const element = create(root.host, 'div');
    element.style.cssText = style;
    return element;
  };
  const trial = box('position:fixed;inset:0;z-index:2147483647;display:flex');
  trial.append(box('position:relative;order:1;flex:1'), box('position:absolute;inset:0'));
  root.append(trial);
  paintsByOrder = root.elementFromPoint?.(1, 1) === trial.firstChild;
  trial.remove();
  return paintsByOrder;
}
