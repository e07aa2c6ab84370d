import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../support/serve.js';
import { AUTO, SCRIPT, useSite } from '../support/site.js';

const chart = (from, more = '') =>
  `<grid-layout mode="treemap" items-from="${from}" ${more}></grid-layout>`;
const csv = (cost) => `Item,Cost\nRent,${cost}`;

async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 500, `Gave up on ${condition}`);
    await sleep(20);
  }
}

const read = (page) =>
  page.$$eval('grid-layout', async (hosts) => {
    await Promise.all(hosts.map((host) => host.layoutComplete));
    return hosts
      .map(
        (host) =>
          host.textContent + (host.shadowRoot.querySelector('[part=message]')?.textContent ?? ''),
      )
      .join('|');
  });

describe('a chart from a file', () => {
  const site = useSite();
  const { routes } = site;
  const warnings = () =>
    site.complaints.splice(0).filter((text) => text.startsWith('layout-elements'));

  it('is read in the encoding that it names, under a strict policy', async () => {
    routes['/old.csv'] = (response) =>
      response
        .writeHead(200, { 'content-type': 'text/csv' })
        .end(Buffer.from('Posten;Kosten\r\nB\xfcro;1.200,50 \x80\r\n', 'latin1'));
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const page = await site.open({
      body: `<!doctype html><html lang="de">${SCRIPT}${chart('/old.csv', 'encoding="windows-1252"')}`,
      headers,
    });
    assert.match(await read(page), /^Büro 1\.200,50\s€$/);
  });

  for (const [way, script] of Object.entries({ 'the script': SCRIPT, 'auto.js': AUTO })) {
    it(`is new on the next visit, though its server sends only a date, with ${way}`, async () => {
      const path = `/stale-${script.length}.csv`;
      const saved = (cost, date) => ({ body: csv(cost), headers: { 'last-modified': date } });
      routes[path] = saved(1, 'Mon, 02 Jan 2017 00:00:00 GMT');
      assert.equal(await read(await site.open(script + chart(path))), 'Rent 1');
      routes[path] = saved(2, 'Tue, 02 Jan 2018 00:00:00 GMT');
      assert.equal(await read(await site.open(script + chart(path))), 'Rent 2');
    });
  }

  it('shares one download with the others on its page', async () => {
    let requests = 0;
    routes['/shared.csv'] = (response) => response.end(csv(++requests));
    const page = await site.open(SCRIPT + chart('/shared.csv') + chart('shared.csv'));
    await read(page);
    await page.evaluate(
      (html) => document.body.insertAdjacentHTML('beforeend', html),
      chart('/shared.csv'),
    );
    assert.deepEqual([await read(page), requests], ['Rent 1|Rent 1|Rent 1', 1]);
  });

  it('is not overwritten by a slow reply, and stops that download', async () => {
    let slow;
    routes['/slow.csv'] = (response) => (slow = response);
    routes['/quick.csv'] = csv(2);
    const page = await site.open(SCRIPT + chart('/slow.csv'));
    await until(() => slow);
    await page.$eval('grid-layout', (host) => (host.itemsFrom = '/quick.csv'));
    assert.equal(await read(page), 'Rent 2');
    await until(() => slow.closed);
    slow.end(csv(1));
    assert.equal(await read(page), 'Rent 2');
  });

  it('refreshes while the page is visible, keeps the last good data, and stops when it is removed', async () => {
    let [cost, requests] = [1, 0];
    routes['/live.csv'] = (response) => (
      requests++,
      cost ? response.end(csv(cost)) : response.writeHead(500).end()
    );
    const page = await site.open(SCRIPT + chart('/live.csv', 'refresh="100ms"'));
    const shows = (pattern) => until(async () => pattern.test(await read(page)));
    const staysQuiet = async () => {
      await sleep(200);
      const before = requests;
      await sleep(400);
      assert.equal(requests, before);
    };
    cost = 2;
    await shows(/^Rent 2$/);
    cost = 0;
    await shows(/^Rent 2The data could not be updated.*500/);
    cost = 3;
    await shows(/^Rent 3$/);
    assert.equal(warnings().length, 1);

    const other = await site.browser.newPage();
    await other.bringToFront();
    await staysQuiet();
    cost = 4;
    await page.bringToFront();
    await shows(/^Rent 4$/);
    await page.$eval('grid-layout', (host) => host.remove());
    await staysQuiet();
  });

  const failures = {
    'a missing file': [undefined, /not found \(HTTP 404\)/, /Check the address/],
    'a login page': ['<!doctype html><title>Sign in</title><form></form>', /web page/, /\. \w.*\./],
    'a workbook': [
      { body: Buffer.from('PK\x03\x04\x14\0\0\0[Content_Types].xml', 'latin1') },
      /not CSV/,
      /Save the sheet as CSV/,
    ],
    'broken JSON': ['[{"Item": "Rent", ', /JSON/, /\. \w.*\./],
  };
  for (const [name, [reply, cause, remedy]] of Object.entries(failures)) {
    it(`says so of ${name}, and warns with the remedy`, async () => {
      routes['/bad'] = reply;
      const page = await site.open(SCRIPT + chart('/bad'));
      assert.match(await read(page), cause);
      const [warning, ...more] = warnings();
      assert.deepEqual([cause.test(warning), remedy.test(warning), more], [true, true, []]);
    });
  }

  it('names CORS when another site does not allow it', async (t) => {
    const other = await serve({ '/data.csv': csv(1) });
    t.after(() => other.close());
    const page = await site.open(SCRIPT + chart(`${other.url}/data.csv`));
    assert.match(await read(page), /could not be reached/);
    assert.match(warnings()[0], /CORS/);
  });

  for (const declared of [true, false]) {
    it(`refuses over 50 MB before its end, ${declared ? 'by its header' : 'as it arrives'}`, async () => {
      const megabyte = Buffer.alloc(1e6, 'Rent,900\n');
      let sent = 0;
      routes['/huge.csv'] = async (response) => {
        response.writeHead(200, declared ? { 'content-length': 200e6 } : {});
        for (; sent < 200 && !response.destroyed; sent++)
          await new Promise((resolve) => response.write(megabyte, resolve));
        response.end();
      };
      const page = await site.open(SCRIPT + chart('/huge.csv'));
      assert.match(await read(page), /over 50 MB/);
      assert.ok(sent < (declared ? 50 : 150), `${sent} MB were sent`);
      assert.equal(warnings().length, 1);
    });
  }

  it('waits for the whole of a table that streams in', async () => {
    const response = new Promise((resolve) => (site.respond = resolve));
    const { page, loaded } = await site.open((stream) => site.respond(stream));
    const stream = await response;
    stream.write(
      `<!doctype html>${SCRIPT}<grid-layout mode="treemap" items-from><table><tr><th>Item<th>Cost<tr><td>Rent<td>9`,
    );
    await page.waitForFunction(() => document.querySelector('grid-layout')?.offsetHeight > 100);
    assert.equal(await page.$('[data-item]'), null);
    stream.end('00</table></grid-layout>');
    await loaded;
    await read(page);
    assert.equal(await page.$eval('[data-item]', (cell) => cell.textContent), 'Rent 900');
  });
});
