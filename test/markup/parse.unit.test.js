import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { parse } from '../../src/markup/parse.ts';

const { document } = new JSDOM().window;
function read(kind, text, lang = '') {
  document.documentElement.lang = lang;
  return parse(kind, text, document.body);
}

describe('values as people type them', () => {
  const numbers = [
    [['1e6', '1E6', '1,000,000', '1.000.000', '1 000 000', "1'000'000", '10,00,000'], 1e6],
    [
      ['1,234.5', '1.234,5', '1 234,5', '1\u00a0234.5', '1\u202f234,50', '\u200e1234.5\u200f'],
      1234.5,
    ],
    [['$1,200', '1 200 €', '£ 1200', '+1200', ' 1200\r\n', '1200.'], 1200],
    [['45%', '45 %', '045'], 45],
    [['1,5', '1.5', '15e-1'], 1.5],
    [['.125', '0,125', '0.125'], 0.125],
    [
      [
        'R$ 75,00',
        'CHF 75',
        'CHF 75.–',
        '75 kr',
        '75 kr.',
        '75 zł',
        'US$75',
        '75 EUR',
        '٧٥',
        '۷۵',
        '७५',
        '７５',
      ],
      75,
    ],
    [['4.5M', '4,5 Mio.', '$4.5m', '4500k', '450万', '0.0045bn', '٤٬٥٠٠٬٠٠٠'], 4.5e6],
  ];
  for (const [spellings, value] of numbers) {
    it(`reads ${spellings.length} spellings of ${value}`, () => {
      for (const text of spellings)
        assert.deepEqual(read('number', text), { value, reason: undefined }, text);
    });
  }

  it('refuses what is no number, or could be several', () => {
    const texts = [
      '',
      ' ',
      'n/a',
      '-3',
      '−3',
      '(3)',
      '1,2,3',
      '1 2',
      '1.2.3',
      '12abc',
      '3px',
      '0x10',
      '1e999',
      'NaN',
      '1.2m',
      '40 XYZ',
      '10²',
      '2026-11',
      '--3',
      '.',
      '1,23.4',
      '1.234.5',
    ];
    for (const text of texts) assert.deepEqual(Object.keys(read('number', text)), ['reason'], text);
  });

  it('lets the language decide a comma before three digits, and doubts such a dot', () => {
    assert.deepEqual(
      ['', 'en-GB', 'de', 'fr_FR', 'not a tag'].map((lang) => read('number', '1,234', lang).value),
      [1234, 1234, 1.234, 1.234, 1234],
    );
    assert.deepEqual(read('number', '1.234', 'fr'), { value: 1.234, reason: undefined });
    assert.deepEqual(read('number', '1.234', 'de'), {
      value: 1.234,
      reason: 'is ambiguous in this language',
    });
  });

  it('takes a dot in money for thousands, where the language has a decimal comma', () => {
    for (const [text, lang, value] of [
      ['€ 3.100', 'de-AT', 3100],
      ['3.100 €', 'de', 3100],
      ['3.100 kr', 'da', 3100],
      ['$3.100', 'en', 3.1],
    ])
      assert.deepEqual(read('number', text, lang), { value, reason: undefined }, text);
    assert.equal(read('number', '3.100', 'de-AT').reason, 'is ambiguous in this language');
  });

  it('takes brackets for a minus', () => {
    assert.deepEqual(
      ['(900)', '($900)', '$(900)', '-$900', '$-900'].map((text) => read('position', text).value),
      Array(5).fill(-900),
    );
    assert.equal(read('number', '(900)').reason, 'is negative');
  });

  it('reads back the money that a locale writes', () => {
    const locale = fc.constantFrom(
      'en',
      'de',
      'de-AT',
      'fr',
      'nl',
      'de-CH',
      'pl',
      'pt-BR',
      'ar-EG',
      'ja',
    );
    const currency = fc.constantFrom('EUR', 'USD', 'CHF', 'PLN', 'BRL', 'SEK');
    const property = fc.property(fc.nat(5e6), locale, currency, (amount, lang, currency) => {
      const text = amount.toLocaleString(lang, {
        style: 'currency',
        currency,
        maximumFractionDigits: 0,
      });
      assert.equal(read('number', text, lang).value, amount, text);
    });
    fc.assert(property, { seed: 2026, numRuns: 1000 });
  });

  it('reads back what a locale writes', () => {
    const locale = fc.constantFrom('en', 'de', 'fr', 'es', 'de-CH', 'en-IN', 'sv', 'pt-BR');
    const property = fc.property(fc.nat(), locale, (cents, lang) => {
      const text = (cents / 100).toLocaleString(lang, { minimumFractionDigits: 2 });
      assert.equal(read('number', text, lang).value, cents / 100, text);
    });
    fc.assert(property, { seed: 2026, numRuns: 500 });
  });

  it('reads sizes and lengths in any case and spacing', () => {
    const sizes = {
      '200 PX': '200px',
      ' 2 Fr': '2fr',
      '12,5 %': '12.5%',
      ' AUTO ': 'auto',
      '1in': '96px',
      '2rem': '32px',
      '1,5': 1.5,
    };
    for (const [text, value] of Object.entries(sizes))
      assert.equal(read('size', text).value, value);
    assert.equal(read('pixels', '1.5 rem').value, 24);
    assert.equal(read('ratio', '16 : 10').value, 1.6);
    assert.equal(read('keyword', ' Top Left').value, 'top-left');
  });

  it('takes a flag as on unless it says false', () => {
    assert.deepEqual(
      ['', 'true', 'movable', ' False ', false].map((raw) => read('flag', raw).value),
      [true, true, true, false, false],
    );
  });

  it('never throws', () => {
    const kind = fc.constantFrom(
      'number',
      'size',
      'count',
      'pixels',
      'ratio',
      'region',
      'sizes',
      'record',
      'text',
    );
    const property = fc.property(
      kind,
      fc.oneof(fc.string(), fc.json(), fc.anything()),
      (one, raw) => {
        assert.equal(typeof read(one, raw), 'object');
      },
    );
    fc.assert(property, { seed: 2026, numRuns: 2000 });
  });
});
