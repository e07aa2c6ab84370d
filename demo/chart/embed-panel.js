import { html, nothing, render } from 'lit';
import { switcher } from '../site/controls.js';
import { highlight } from '../site/highlight.js';
import { SCRIPT } from '../site/whole-page.js';
import { chartMarkup } from './chart-markup.js';

const XLSX_SCRIPT = 'layout-elements-xlsx.min.js';
const SHOWN = { lines: 3, letters: 300 };

function excerptOf(text) {
  const start = text.slice(0, SHOWN.letters).split('\n', SHOWN.lines).join('\n').trimEnd();
  return start === text.trimEnd() ? text : `${start}\n... (the copy has all the rows)`;
}

/** The markup to copy, and the choices of its form. Returns a function that shows it for a chart. */
export function embedPanel(element) {
  const form = { Tag: 'Element', Data: 'Data inline' };
  let chart;

  // Only an address can name a workbook, or one table among several.
  const needsFile = () => chart.source.isWorkbook || 'items-from' in chart.settings;
  const isInline = () => form.Data === 'Data inline' && !needsFile();

  const markupWith = (text) =>
    chartMarkup({
      mode: chart.mode,
      settings: chart.settings,
      scripts: chart.source.isWorkbook ? [SCRIPT, XLSX_SCRIPT] : [SCRIPT],
      isDiv: form.Tag === 'Plain div',
      file: isInline() ? undefined : chart.source.name,
      text,
    });

  async function copy() {
    const markup = markupWith(chart.text);
    try {
      await navigator.clipboard.writeText(markup);
      draw('Copied');
    } catch {
      draw('Not allowed: copy the selected text', markup);
      getSelection().selectAllChildren(element.querySelector('pre'));
    }
  }

  const choice = (label, choices) =>
    switcher({ label, choices, value: form[label] }, (value) => {
      form[label] = value;
      draw();
    });

  function advice({ source, address }) {
    const script = (name, text) => html`<a href="./${name}" download=${name}>${text}</a>`;
    const library = script(SCRIPT, 'the script');
    const reader = source.isWorkbook ? html`, ${script(XLSX_SCRIPT, 'the one for workbooks')}` : '';
    return isInline()
      ? html`Paste this into an empty file or into your page, and save ${library} beside that.`
      : html`Put ${library}${reader} and
          <a href=${address} download=${source.name}>${source.name}</a> beside your page, on a web
          server.`;
  }

  function draw(status, whole) {
    const { text, hasChart } = chart;
    render(
      html`<header class="toolbar">
          <h2 id="embed-title">Copy the markup</h2>
          ${choice('Tag', ['Element', 'Plain div'])}
          ${needsFile() ? nothing : choice('Data', ['Data inline', 'File name'])}
        </header>
        ${
          hasChart
            ? html`<pre tabindex="0">${whole ?? highlight(markupWith(excerptOf(text)))}</pre>`
            : nothing
        }
        <div class="toolbar">
          <button id="copy" class="button primary" ?disabled=${!hasChart} @click=${copy}>
            Copy markup
          </button>
          <p class="note">${hasChart ? advice(chart) : 'There is no chart to copy yet.'}</p>
          <span class="note" role="status">${status}</span>
        </div>`,
      element,
    );
  }

  return (next) => {
    chart = next;
    draw();
  };
}
