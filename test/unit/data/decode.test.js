import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decode, MAX_BYTES } from '../../../src/data/read-data.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const decodeText = (bytes, contentType) => decode(bytes, { contentType }).text;

describe('decode', () => {
  const text = 'Item,Cost\nCafé,900\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  for (const [name, bytes, type] of [
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16 without one', utf16(text)],
    ['big-endian UTF-16', utf16(text).swap16()],
    ['Windows-1252', latin(text)],
    ['Windows-1252 served as UTF-8', latin(text), 'text/csv; charset=utf-8'],
    ['UTF-8 served as Latin-1', Buffer.from(text), 'text/csv; charset=iso-8859-1'],
    ['an unknown charset', latin(text), 'text/csv; charset=ansi'],
    ['padding', Buffer.from(`${text}\0\0\0\0\x1a`)],
  ]) {
    it(`reads ${name}`, () => assert.equal(decodeText(bytes, type), text));
  }

  it('reads the euro of Windows-1252', () => assert.equal(decodeText(latin('5 \x80')), '5 €'));

  it('keeps accents around a stray byte', () => {
    const bytes = Buffer.concat([Buffer.from('Zürich Genève '), latin('\x96')]);
    assert.equal(decodeText(bytes), 'Zürich Genève \ufffd');
  });

  it('reads another code page only if it is named', () => {
    const bytes = latin('\xcc\xee\xf1\xea\xe2\xe0,1');
    assert.equal(decodeText(bytes, 'text/csv; charset="windows-1251"'), 'Москва,1');
    assert.throws(() => decodeText(bytes), { kind: 'format', reason: /encoding/ });
  });

  it('names what is not text', () => {
    for (const [start, reason] of [
      ['PK\x03\x04', /xlsx/],
      ['\xd0\xcf\x11\xe0', /xls/],
      ['%PDF-1.7', /PDF/],
      ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x01\x08\x06', /binary/],
    ]) {
      assert.throws(() => decodeText(latin(start)), { kind: 'format', reason });
    }
  });

  it('refuses too many bytes', () => {
    assert.throws(() => decodeText(new Uint8Array(MAX_BYTES + 1)), { kind: 'too-large' });
  });
});

describe('a code page', () => {
  const samples = [
    ['cs', 'windows-1250', 'Plzeň;Třebíč', '506c7a65f23b54f86562ede8'],
    ['cs', 'iso-8859-2', 'Šumperk;Žatec', 'a9756d7065726b3bae61746563'],
    ['pl', 'iso-8859-2', 'Śląsk;Łódź', 'a66cb1736b3ba3f364bc'],
    ['pl', 'windows-1250', 'Śląsk;Łódź', '8c6cb9736b3ba3f3649f'],
    ['hu', 'iso-8859-2', 'Győr', '4779f572'],
    ['ru', 'windows-1251', 'Москва', 'cceef1eae2e0'],
    ['sr-Latn', 'windows-1250', 'Čačak', 'c861e8616b'],
    ['el', 'iso-8859-7', 'Αθήνα', 'c1e8deede1'],
    ['tr', 'windows-1254', 'Eskişehir', '45736b69fe65686972'],
    ['lt', 'windows-1257', 'Panevėžys', '50616e6576ebfe7973'],
    ['he', 'windows-1255', 'חיפה', 'e7e9f4e4'],
    ['ar-EG', 'windows-1256', 'القاهرة', 'c7e1dec7e5d1c9'],
    ['th', 'windows-874', 'ภูเก็ต', 'c0d9e0a1e7b5'],
    ['ja', 'shift_jis', '東京都', '938c8b9e9373'],
    ['zh', 'gbk', '北京市', 'b1b1bea9cad0'],
    ['zh-TW', 'big5', '臺北市', 'bb4fa55fa5ab'],
    ['ko', 'euc-kr', '서울', 'bcadbfef'],
    ['de', 'windows-1252', 'Köln', '4bf66c6e'],
  ];
  for (const [language, encoding, text, hex] of samples) {
    const bytes = Buffer.from(hex, 'hex');
    it(`is ${encoding} for ${text} under ${language}, or when it is named`, () => {
      assert.deepEqual(decode(bytes, { language }), { text, doubts: [] });
      assert.deepEqual(decode(bytes, { language: 'en', encoding }), { text, doubts: [] });
    });
    it(`leaves ${text} in UTF-8 alone under ${language}`, () => {
      assert.deepEqual(decode(Buffer.from(text), { language }), { text, doubts: [] });
    });
  }

  it('stays Western where that of the language would garble the file', () => {
    for (const language of ['ru', 'cs', 'ja', 'el'])
      assert.equal(
        decode(latin('Zürich,São Paulo,Ålesund'), { language }).text,
        'Zürich,São Paulo,Ålesund',
      );
  });

  it("is named before the server's, in any usual spelling, and after a byte order mark", () => {
    const contentType = 'text/csv; charset=windows-1251';
    for (const encoding of ['CP1250', ' win-1250 ', '1250', 'latin2', 'ISO_8859_2'])
      assert.equal(decode(latin('Plze\xf2'), { encoding, contentType }).text, 'Plzeň');
    const marked = decode(Buffer.from('\ufeffPlzeň'), { encoding: 'windows-1250' });
    assert.deepEqual(marked, { text: 'Plzeň', doubts: [] });
  });

  for (const [fault, bytes, hints] of [
    ['is not named', latin('Bia\xb3ystok,Wroc\xb3aw'), {}],
    ['is named for a file in UTF-8', Buffer.from('Białystok,Wrocław'), { encoding: 'cp1250' }],
    ['is called UTF-8', latin('Bia\xb3ystok,Wroc\xb3aw'), { encoding: 'utf8' }],
    ['has an unknown name', Buffer.from('Białystok,Wrocław'), { encoding: 'polish' }],
  ]) {
    it(`gets a doubt if it ${fault}, which its remedy ends`, () => {
      const [doubt, ...more] = decode(bytes, hints).doubts;
      assert.deepEqual([doubt.attribute, more], ['encoding', []]);
      assert.deepEqual(decode(bytes, doubt.remedies[0]), { text: 'Białystok,Wrocław', doubts: [] });
    });
  }
});
