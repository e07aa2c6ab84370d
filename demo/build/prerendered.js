import { prerender } from 'layout-elements/server.js';

/** Gives each finished page the CSS that has its layouts in place on the first paint. */
export function prerendered() {
  const handler = (html) => prerender(html);
  return { name: 'prerendered', transformIndexHtml: { order: 'post', handler } };
}
