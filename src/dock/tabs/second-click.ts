import { listen } from '../../dom/listen.js';
import { swallow } from '../../editing/drags/pointer.js';

const controlOf = (event: Event) => (event.composedPath()[0] as Element).closest?.('[part]');

/**
 * A click in a strip may close a tab or scroll the others, and so bring another control under the
 * pointer. The rest of a double click is not meant for that one.
 */
export function guardSecondClicks(frame: Element): void {
  let first: Element | undefined;
  function guard(event: MouseEvent) {
    if (first && event.detail > 1 && controlOf(event) !== first) swallow(event);
  }
  function click(event: MouseEvent) {
    if (event.detail !== 1) return guard(event);
    const control = controlOf(event);
    first = control?.closest('[part~=tab-strip]') ? control : undefined;
  }
  listen(frame, { click, dblclick: guard }, { capture: true });
}
