import { html } from 'lit';
import { pages } from '../site/pages.js';
import { pictureOf } from './pictures.js';

const STOPS = ['gallery.html', 'playground.html', 'article.html', 'd3.html'];

const card = ({ file, title, summary }) =>
  html`<a class="card" href="./${file}">
    ${pictureOf(file)}
    <h3>${title}</h3>
    <p>${summary}</p>
  </a>`;

export const tour = pages.filter(({ file }) => STOPS.includes(file)).map(card);
