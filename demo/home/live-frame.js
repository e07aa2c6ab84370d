import { html } from 'lit';

/** An empty page, but for the site's font and colour scheme. */
const pageAround = (markup) => `<!doctype html>
<html lang="en">
<meta name="color-scheme" content="light dark">
<body style="display: flow-root; margin: 0; font: 14px/1.45 Inter, system-ui, sans-serif">${markup}`;

function followHeight({ target: frame }) {
  const { document, ResizeObserver, requestAnimationFrame } = frame.contentWindow;
  const fit = () => (frame.style.height = `${document.body.offsetHeight}px`);
  // Resizing the frame from within its own observer would be a loop.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(document.body);
}

/** Runs the site's own markup as a page by itself, in a frame as high as that page. */
export const liveFrame = (title, markup) =>
  html`<iframe title=${title} srcdoc=${pageAround(markup)} @load=${followHeight}></iframe>`;
