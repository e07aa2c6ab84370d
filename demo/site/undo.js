/**
 * Makes `button`, and Ctrl+Z, take back the edits within `layout`. Returns a function to call
 * before a change of the page's own, so that it can be taken back too.
 */
export function undoWith(button, layout) {
  const steps = [];

  // A disabled button would drop the keyboard's focus at the last step.
  const showSteps = () => (button.ariaDisabled = !steps.length);

  function remember(target = layout, state = target.getState()) {
    steps.push(() => target.setState(state));
    showSteps();
  }

  function undo() {
    steps.pop()?.();
    showSteps();
  }

  layout.addEventListener('layout-edit', ({ target, detail }) => {
    if (detail.kind !== 'drilldown') remember(target, detail.previous);
  });
  button.addEventListener('click', undo);
  addEventListener('keydown', (event) => {
    if (event.key !== 'z' || !(event.ctrlKey || event.metaKey) || event.shiftKey) return;
    event.preventDefault();
    button.click();
  });
  showSteps();
  return remember;
}
