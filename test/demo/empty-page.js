import assert from 'node:assert/strict';
import { serve } from '../support/serve.js';
import { settle } from './site.js';

/**
 * Opens what `page` has copied as the whole of another page, with only the downloads that `panel`
 * offers beside it. The test fails on anything in that page's console.
 */
export async function pasteIntoEmptyPage(t, page, panel, viewport) {
  const downloads = await page.$$eval(`${panel} [download]`, (links) =>
    Promise.all(
      links.map(async ({ download, href }) => [
        `/${encodeURIComponent(download || href.split('/').at(-1))}`,
        await fetch(href).then(async (response) => {
          const bytes = new Uint8Array(await response.arrayBuffer());
          return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
        }),
      ]),
    ),
  );
  const body = await page.evaluate(() => window.copied);
  const server = await serve({
    ...Object.fromEntries(downloads.map(([path, bytes]) => [path, Buffer.from(bytes, 'latin1')])),
    '/empty': { body, headers: { 'content-type': 'text/html' } },
  });
  const empty = await page.browserContext().newPage();
  const complaints = [];
  empty.on('console', (message) => complaints.push(message.text()));
  empty.on('pageerror', (error) => complaints.push(error.message));
  t.after(async () => {
    await server.close();
    assert.deepEqual(complaints, []);
  });
  if (viewport) await empty.setViewport(viewport);
  await empty.goto(`${server.url}/empty`);
  await settle(empty);
  return empty;
}
