import 'layout-elements';
import { html, render } from 'lit';
import { boxes } from './boxes.js';
import { card } from './card.js';
import { byPosition } from './by-position.js';
import { byValue } from './by-value.js';
import { inLayers } from './in-layers.js';
import { inRows } from './in-rows.js';

const chapters = [byValue, inRows, byPosition, inLayers, boxes];

const chapter = ({ title, about, entries }) =>
  html`<section class="chapter family">
    <hgroup>
      <h2>${title}</h2>
      <p>${about}</p>
    </hgroup>
    <div class="cards">${entries.map(card)}</div>
  </section>`;

const link = ({ name }) => html`<a class="button" href="#${name}">${name}</a>`;

render(chapters.flatMap(({ entries }) => entries).map(link), document.querySelector('#contents'));
render(chapters.map(chapter), document.querySelector('#chapters'));
