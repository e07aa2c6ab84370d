import { create } from '../../dom/elements.js';

let answer: boolean | undefined;

/** Whether `order` decides which of two positioned boxes is on top. Not in WebKit, or older Chromes. */
export function paintsByOrder(root: ShadowRoot): boolean {
  if (answer !== undefined) return answer;
  const box = (style: string) => {
    const element = create(root.host, 'div');
    element.style.cssText = style;
    return element;
  };
  const trial = box('position:fixed;inset:0;z-index:2147483647;display:flex');
  trial.append(box('position:relative;order:1;flex:1'), box('position:absolute;inset:0'));
  root.append(trial);
  answer = root.elementFromPoint?.(1, 1) === trial.firstChild;
  trial.remove();
  return answer;
}
