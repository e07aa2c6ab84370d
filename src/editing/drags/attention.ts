import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';

/**
 * For controls that a click has brought up: calls `leave` once the visitor presses, types or puts
 * the focus anywhere else, or presses Escape. Returns the function that stops watching.
 */
export function whenLeft(controls: readonly Element[], leave: () => void): () => void {
  const window = viewOf(controls[0]!);
  let timer = 0;
  const stay = () => window.clearTimeout(timer);
  // The window cannot see into a closed shadow root, so the controls get their say afterwards.
  function mayLeave() {
    stay();
    timer = window.setTimeout(leave);
  }
  const stops = [
    stay,
    listen(
      window,
      {
        pointerdown: mayLeave,
        focusin: mayLeave,
        keydown: mayLeave,
        blur: ({ target }) => target === window && mayLeave(),
      },
      { capture: true },
    ),
    ...controls.map((control) =>
      listen(control, {
        pointerdown: stay,
        focusin: stay,
        keydown: ({ key }) => key !== 'Escape' && stay(),
      }),
    ),
  ];
  return () => stops.forEach((stop) => stop());
}
