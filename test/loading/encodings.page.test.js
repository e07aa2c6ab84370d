import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rectsOf, SCRIPT, useSite } from '../support/site.js';

describe('the script', () => {
  const site = useSite();

  for (const encoding of ['windows-1252', 'gbk', 'shift_jis', 'utf-16le']) {
    it(`reads numbers on a page in ${encoding}`, async () => {
      const text = `<!doctype html>${SCRIPT}<body style="margin: 0">
        <box-layout style="width: 400px; height: 50px"><i data-size="3&rsquo;000"></i><i data-size="1000"></i></box-layout>`;
      const page = await site.open({
        body: Buffer.from(text, encoding === 'utf-16le' ? encoding : 'ascii'),
        headers: { 'content-type': `text/html; charset=${encoding}` },
      });
      assert.deepEqual(await rectsOf(page, 'i'), ['0,0,300,50', '300,0,100,50']);
    });
  }
});
