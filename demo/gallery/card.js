import { html, render } from 'lit';
import { menu, slider } from '../site/controls.js';
import { elementOf, markupOf } from '../site/example.js';
import { highlight } from '../site/highlight.js';
import { SCRIPT, wholePage } from '../site/whole-page.js';

/** Shows a copy's cells, and keeps a long word in its own. A chart has its own look. */
const CELL_STYLE = `<style>
  :is(box-layout, grid-layout):not([chart]) > * { overflow: hidden; background: #8882; }
</style>

`;

/** A live example with its controls and its markup. */
export function card({ name, about, tag, children, controls, fixed }) {
  const options = { ...fixed };
  for (const [option, { value }] of Object.entries(controls)) options[option] = value;
  const example = { tag, options, children };
  const layout = elementOf(example);
  layout.animated = true;
  const article = Object.assign(document.createElement('article'), { id: name, className: 'card' });

  const control = ([label, range]) =>
    (range.choices ? menu : slider)({ ...range, label, value: options[label] }, (value) => {
      options[label] = value;
      layout.setAttribute(label, value);
      draw();
    });

  async function copy() {
    try {
      await navigator.clipboard.writeText(wholePage(name, CELL_STYLE + markupOf(example)));
      draw(html`Copied. Save <a href="./${SCRIPT}" download>the script</a> beside it.`);
    } catch {
      draw('Not allowed: copy it from the playground');
    }
  }

  function draw(status) {
    const fields = Object.entries(controls).map(control);
    const address = new URLSearchParams({ markup: markupOf(example) });
    render(
      html`<hgroup>
          <h3>${name}</h3>
          <p class="note">${about}</p>
        </hgroup>
        <div class="preview" role="group" aria-label="${name} example" tabindex="0">${layout}</div>
        <div class="toolbar">${fields.length ? fields : html`<p class="field">No options</p>`}</div>
        <div class="markup">
          <pre>${highlight(markupOf(example, 2))}</pre>
          <div class="toolbar">
            <button class="button" @click=${copy}>Copy markup</button>
            <a class="button" href="./playground.html#${address}"> Edit it </a>
            <span class="note" role="status">${status}</span>
          </div>
        </div>`,
      article,
    );
  }

  draw();
  return article;
}
