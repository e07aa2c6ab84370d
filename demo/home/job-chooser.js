import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { highlight } from '../site/highlight.js';
import { SCRIPT, withScriptAt } from '../site/whole-page.js';
import { jobs } from './jobs.js';
import { liveFrame } from './live-frame.js';
import { pictureOf } from './pictures.js';

const files = import.meta.glob('../jobs/*.html', { query: '?raw', import: 'default', eager: true });
const markupOf = ({ name }) => withScriptAt(SCRIPT, files[`../jobs/${name}.html`]);

const pictures = new Map(jobs.map((job) => [job, pictureOf(job.name)]));
const jobInAddress = () => jobs.find(({ name }) => location.hash === `#${name}`);
let chosen = jobInAddress() ?? jobs[0];

async function copy() {
  try {
    await navigator.clipboard.writeText(markupOf(chosen));
    draw('Copied');
  } catch {
    draw('Not allowed: copy the selected text');
    getSelection().selectAllChildren(document.querySelector('#job pre'));
  }
}

const choice = (job) =>
  html`<a id=${job.name} class="card" href="#${job.name}" aria-current=${job === chosen}>
    ${pictures.get(job)} ${job.title}
  </a>`;

const panel = (job, status) =>
  html`<div class="showcase-stage">
      ${liveFrame(job.title, markupOf(job))}
      <p class="note">${job.hint}</p>
      <div class="actions">
        <a class="button" href="./${job.more.file}">${job.more.title}</a>
        <a class="button" href="./docs/${job.docs}.html">Read the docs</a>
      </div>
    </div>
    <div class="showcase-code always-dark">
      <pre tabindex="0">${highlight(markupOf(job))}</pre>
      <p class="note">
        This is the whole page. Paste it into an empty file, and save
        <a href="./${SCRIPT}" download>the script</a> beside that.
      </p>
      <div class="actions">
        <button class="button primary" @click=${copy}>Copy markup</button>
        <span class="note" role="status">${status}</span>
      </div>
    </div>`;

function draw(status) {
  render(jobs.map(choice), document.querySelector('#jobs'));
  // A frame that is given another page would add a step to the browser's history.
  render(keyed(chosen, panel(chosen, status)), document.querySelector('#job'));
}

export function startJobChooser() {
  addEventListener('hashchange', () => {
    chosen = location.hash ? (jobInAddress() ?? chosen) : jobs[0];
    draw();
  });
  draw();
}
