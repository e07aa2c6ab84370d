import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MAX_BYTES } from '../../src/data/problems.ts';
import { decode } from '../../src/data/read/decode.ts';
import { refusalOf } from './read.js';

const latin = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decode', () => {
  const text = 'Item,Cost\nCafé,900\n';
  for (const [name, bytes, encoding] of [
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16 with a mark', utf16(`\ufeff${text}`).swap16()],
    ['a mark before the encoding that is named', Buffer.from(`\ufeff${text}`), 'windows-1250'],
    ['an encoding in another spelling', latin(text), 'CP1252'],
  ]) {
    it(`reads ${name}`, () => assert.equal(decode(bytes, encoding), text));
  }

  it('reads the euro of Windows-1252', () =>
    assert.equal(decode(latin('5 \x80'), 'windows-1252'), '5 €'));

  for (const [name, bytes, encoding] of [
    ['Windows-1252', latin(text)],
    ['UTF-16 with no mark', utf16(text.replace('é', 'e'))],
    ['Windows-1252 that is called UTF-8', latin(text), 'utf8'],
    ['an encoding that does not exist', latin(text), 'western'],
  ]) {
    it(`refuses ${name}, and its first remedy reads it`, () => {
      const { code, reason, remedies } = refusalOf(() => decode(bytes, encoding));
      assert.deepEqual([code, /encoding/.test(reason)], ['encoding', true]);
      assert.match(decode(bytes, remedies[0].options.encoding), /^Item,Cost\nCaf[ée],900/);
    });
  }

  it('names what is not text', () => {
    for (const [start, reason] of [
      ['\xd0\xcf\x11\xe0', /xls/],
      ['%PDF-1.7', /PDF/],
      ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x01\x08\x06', /picture/],
    ]) {
      assert.throws(() => decode(latin(start)), { code: 'unreadable', reason });
    }
  });

  it('refuses too many bytes', () => {
    assert.throws(() => decode(new Uint8Array(MAX_BYTES + 1)), { code: 'too-large' });
  });
});

describe('a code page', () => {
  const samples = [
    ['windows-1250', 'Plzeň;Třebíč', '506c7a65f23b54f86562ede8'],
    ['iso-8859-2', 'Šumperk;Žatec', 'a9756d7065726b3bae61746563'],
    ['iso-8859-2', 'Śląsk;Łódź', 'a66cb1736b3ba3f364bc'],
    ['windows-1250', 'Śląsk;Łódź', '8c6cb9736b3ba3f3649f'],
    ['iso-8859-2', 'Győr', '4779f572'],
    ['windows-1251', 'Москва', 'cceef1eae2e0'],
    ['windows-1250', 'Čačak', 'c861e8616b'],
    ['iso-8859-7', 'Αθήνα', 'c1e8deede1'],
    ['windows-1254', 'Eskişehir', '45736b69fe65686972'],
    ['windows-1257', 'Panevėžys', '50616e6576ebfe7973'],
    ['windows-1255', 'חיפה', 'e7e9f4e4'],
    ['windows-1256', 'القاهرة', 'c7e1dec7e5d1c9'],
    ['windows-874', 'ภูเก็ต', 'c0d9e0a1e7b5'],
    ['shift_jis', '東京都', '938c8b9e9373'],
    ['gbk', '北京市', 'b1b1bea9cad0'],
    ['big5', '臺北市', 'bb4fa55fa5ab'],
    ['euc-kr', '서울', 'bcadbfef'],
    ['windows-1252', 'Köln', '4bf66c6e'],
  ];
  for (const [encoding, text, hex] of samples) {
    const bytes = Buffer.from(hex, 'hex');
    it(`is read as ${encoding} for ${text} when it is named, and never guessed`, () => {
      assert.equal(decode(bytes, encoding), text);
      const { remedies } = refusalOf(() => decode(bytes));
      if (!encoding.startsWith('iso')) assert.ok(remedies.some(({ preview }) => preview === text));
    });
  }
});
