import { html } from 'lit';

const SITE_LOOK = `<meta name="color-scheme" content="light dark">
<style>body { display: flow-root; margin: 0; font: 14px/1.45 Inter, system-ui, sans-serif }</style>`;

const inSiteLook = (page) => page.replace('</title>', `</title>${SITE_LOOK}`);

function followHeight({ target: frame }) {
  const { document, ResizeObserver, requestAnimationFrame } = frame.contentWindow;
  const fit = () => (frame.style.height = `${document.body.offsetHeight}px`);
  // Resizing the frame from within its own observer would be a loop.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(document.body);
}

/** Runs one of the site's own pages in a frame as high as that page. */
export const liveFrame = (title, page) =>
  html`<iframe title=${title} srcdoc=${inSiteLook(page)} @load=${followHeight}></iframe>`;
