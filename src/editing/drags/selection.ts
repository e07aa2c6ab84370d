import { pathBelow } from '../../controls/targets.js';
import { styleOf, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';

const FIELDS = 'input, textarea, [contenteditable]:not([contenteditable=false])';

/** Presses whose selection an inner layout has already confined. */
const confined = new WeakSet<Event>();

/** Until the release, keeps the text that a press begins to select from reaching outside `child`. */
export function keepSelectionIn(child: Element, press: PointerEvent): void {
  const path = [...pathBelow(press, child), child];
  if (press.pointerType === 'touch' || press.shiftKey || confined.has(press)) return;
  if (path.some((element) => element.matches(FIELDS))) return;
  confined.add(press);
  const window = viewOf(child);
  const selection = window.getSelection()!;
  const root = path[0]!.getRootNode();
  // A selection cannot end in another tree than it began in.
  const scope = root === child.getRootNode() ? child : root;
  const pressedAt = press.clientY - child.getBoundingClientRect().top;
  let anchor: [Node, number] | undefined;
  let start: Event | undefined;
  let latest = press;
  let frame = 0;

  /** Firefox moves the anchor as the drag goes on, and no browser tells of one in a shadow root. */
  function noteAnchor() {
    const { anchorNode, anchorOffset } = selection;
    if (scope.contains(anchorNode)) anchor = [anchorNode!, anchorOffset];
    else if (scope !== child) anchor = [path[0]!, 0];
  }

  function confine() {
    if (!anchor?.[0].isConnected || !start || start.defaultPrevented) return;
    const { clientX: x, clientY: y } = latest;
    const { left, right, top, bottom } = child.getBoundingClientRect();
    const [isBeside, isLevel] = [x < left || x > right, y >= top && y <= bottom];
    const hasStrayed = scope === child && !child.contains(selection.focusNode);
    if (!isBeside && isLevel && !hasStrayed) return;
    // The order on screen need not be that of the markup, so the pointer says which end is meant.
    const isBackwards =
      isBeside && isLevel ? x < left === (styleOf(child).direction === 'ltr') : y < top + pressedAt;
    selection.setBaseAndExtent(...anchor, scope, isBackwards ? 0 : scope.childNodes.length);
  }

  /** The browser selects anew at each move and as it scrolls, and this comes before the paint. */
  function eachFrame() {
    frame = window.requestAnimationFrame(eachFrame);
    confine();
  }

  function release() {
    stop();
    stopWaiting();
    window.cancelAnimationFrame(frame);
    confine();
    // Some browsers select once more after the release.
    if (frame) window.setTimeout(confine);
  }

  // This event does not leave a shadow root.
  const stopWaiting = listen(root, { selectstart: (event) => (start = event) }, { capture: true });
  const stop = listen(
    window,
    {
      pointermove(event) {
        if (!event.buttons) return release();
        latest = event;
        if (frame) return;
        noteAnchor();
        eachFrame();
      },
      pointerup: release,
      pointercancel: release,
    },
    { capture: true },
  );
}
