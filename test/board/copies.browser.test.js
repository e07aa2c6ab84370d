// A palette's copies share nothing with their original, or with each other.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { mouse, press } from '../support/browser/input.js';
import { bring, cards, carry, leave, LIST, send, settled, sideBySide } from './board.js';
import { click, columnOf, named } from '../editing/visitor.js';

async function copyTwice(hosts) {
  for (let i = 0; i < 2; i++) await send(hosts[0], 'w', 'ArrowRight End');
  return [hosts[0].firstChild, ...hosts[1].children];
}

inBothForms('a copy from a palette', (markup) => {
  const list = (options, children) =>
    markup('grid', `${LIST} ${options}`, 'width: 200px', children);
  const open = (content) =>
    sideBySide([
      list('palette', `<div data-label="w" style="padding-top: 40px">${content}</div>`),
      list('persist="copies"', ''),
    ]);
  const RADIOS = '<input type="radio" name="unit" checked><input type="radio" name="unit">';
  const chosen = (card) => [...card.querySelectorAll('input')].findIndex((it) => it.checked);

  it("leaves the palette's radio as it was, during a drag and after one is cancelled", async () => {
    const [palette, to] = await open(RADIOS);
    const card = palette.firstChild;
    await click(card.lastChild);
    await carry(named(palette, 'Move w'), to);
    expect([...palette.children].map(chosen)).to.eql([1, 1]);
    await press('Escape');
    await mouse.up();
    expect([...palette.children].map(chosen)).to.eql([1]);
  });

  it('has radios of its own', async () => {
    const all = await copyTwice(await open(RADIOS));
    await click(all[1].lastChild);
    expect(all.map(chosen)).to.eql([0, 1, 0]);
  });

  it('refers to its own ids, and still to those outside it', async () => {
    const all = await copyTwice(
      await open(`<label for="f" id="l">Name</label>
        <input id="f" list="d" aria-describedby="l elsewhere" size="4"><datalist id="d"></datalist>
        <a href="#f">To it</a><svg width="9" height="9"><clipPath id="c"/><g clip-path="url(#c)"/></svg>`),
    );
    for (const card of all) {
      const [label, input, datalist, link, clip, group] = card.querySelectorAll(':not(svg)');
      await click(label);
      expect([document.activeElement === input, input.list === datalist]).to.eql([true, true]);
      expect([
        input.getAttribute('aria-describedby'),
        link.hash,
        group.getAttribute('clip-path'),
      ]).to.eql([`${label.id} elsewhere`, `#${input.id}`, `url(#${clip.id})`]);
    }
    const ids = all.flatMap((card) => [...card.querySelectorAll('[id]')].map(({ id }) => id));
    expect(new Set(ids).size).to.equal(12);
  });

  it('starts with its fields as the visitor saw them, and then goes its own way', async () => {
    const hosts = await open(
      '<input size="4"><textarea cols="4"></textarea><select><option>1<option>2</select>',
    );
    const valuesOf = (card) => [...card.children].map(({ value }) => value).join('');
    const fill = (card, value) => [...card.children].forEach((field) => (field.value = value));
    fill(hosts[0].firstChild, '2');
    await bring(named(hosts[0], 'Move w'), hosts[1]);
    fill(hosts[0].firstChild, '1');
    expect(valuesOf(hosts[1].firstChild)).to.equal('222');
    const state = layoutOf(hosts[1]).getState();
    layoutOf(hosts[1]).resetState();
    await settled(hosts);
    layoutOf(hosts[1]).setState(state);
    await settled(hosts);
    expect(hosts.map((host) => valuesOf(host.firstChild))).to.eql(['111', '222']);
  });

  it('saves a layout within it under a key of its own', async () => {
    const inner = markup(
      'grid',
      'mode="masonry" columns="1" movable persist="in"',
      '',
      cards('ab'),
    );
    const orders = (hosts) =>
      hosts.flatMap((host) => [...host.children].map((card) => columnOf(card.firstChild)));
    const first = await open(inner);
    const [, copy] = await copyTwice(first);
    await send(copy.firstChild, 'a', 'ArrowDown');
    expect(orders(first)).to.eql(['ab', 'ba', 'ab']);
    leave(first);
    const again = await open(inner);
    await settled(again);
    expect(orders(again)).to.eql(['ab', 'ba', 'ab']);
  });
});

describe('a copy of an item', () => {
  it('has its own arrays and objects', async () => {
    const hosts = await sideBySide(
      ['palette', ''].map(
        (more) => `<grid-layout ${LIST} ${more} style="width: 200px"></grid-layout>`,
      ),
    );
    const item = { label: 'w', settings: { tags: ['a'] } };
    hosts[0].items = [item];
    await settled(hosts);
    await copyTwice(hosts);
    const copies = hosts[1].items;
    copies[0].settings.tags.push('b');
    expect([item, ...copies].map(({ settings }) => settings.tags.join(''))).to.eql([
      'a',
      'ab',
      'a',
    ]);
  });
});
