import { html, render } from 'lit';

const bench = document.querySelector('#bench');
const reset = document.querySelector('#reset');

function reopen(name) {
  // The button that was pressed is about to go, and would take the focus with it.
  reset.focus({ preventScroll: true });
  bench.show(name);
}

async function showState() {
  await bench.layoutComplete;
  const state = bench.getState();
  const names = [...bench.children].map(({ dataset }) => dataset.name);
  render(
    names
      .filter((name) => state.closed?.includes(name))
      .map(
        (name) => html`<button class="button" @click=${() => reopen(name)}>Reopen ${name}</button>`,
      ),
    document.querySelector('#closed'),
  );
  document.querySelector('#state').textContent = JSON.stringify(state, null, 2);
}

/** Shows what the dock has saved, and offers the ways back: to a closed panel, and to the start. */
export function startWorkspace() {
  bench.addEventListener('layout-edit', showState);
  // The dock also follows edits that are made in another window, and may hear of them after this.
  addEventListener('storage', () => requestAnimationFrame(showState));
  reset.addEventListener('click', () => {
    bench.resetState();
    showState();
  });
  showState();
}
