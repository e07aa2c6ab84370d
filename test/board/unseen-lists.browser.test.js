// A list that the visitor cannot see takes no card, by pointer or by key.
import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { insert, painted } from '../support/browser/page.js';
import { boardOf, bring, cards, carry, LIST, send, settled } from './board.js';
import { childOf, keys, keysOn, named } from '../editing/visitor.js';

function cover(host, share = 1) {
  const { x, y, width, height } = host.getBoundingClientRect();
  const box = `left: ${x - 30}px; top: ${y - 30}px; width: ${30 + width * share}px; height: ${height + 60}px`;
  insert(`<aside style="position: fixed; ${box}; background: white"></aside>`);
}

const ways = {
  'under a drawer': (host) => cover(host),
  inert: (host) => (host.inert = true),
  transparent: (host) => (host.parentNode.style.opacity = 0),
  'in a panel that is folded away': (host) =>
    (host.parentNode.style.cssText = 'height: 0; overflow: hidden'),
};

inBothForms('a list that cannot be seen', (markup) => {
  const list = (letters) => markup('grid', LIST, 'width: 120px', cards(letters));
  async function board() {
    const columns = ['ab', 'c', 'd'].map((letters) => `<div>${list(letters)}</div>`).join('');
    const row = insert(`<div style="display: flex; gap: 50px; margin: 80px">${columns}</div>`);
    const hosts = [...row.firstChild.children].map((column) => column.firstChild);
    await settled(hosts);
    return hosts;
  }

  for (const [name, hide] of Object.entries(ways)) {
    it(`takes nothing when it is ${name}, and the keys pass it by`, async () => {
      const hosts = await board();
      hide(hosts[1]);
      await bring(childOf(hosts[0], 'a'), hosts[1]);
      expect(boardOf(hosts)).to.equal('ab|c|d');
      await send(hosts[0], 'a', 'ArrowRight Home');
      await send(hosts[0], 'b', 'PageDown End');
      expect(boardOf(hosts)).to.equal('|c|adb');
    });
  }

  it('takes a card on the part that a drawer leaves free', async () => {
    const hosts = await board();
    cover(hosts[1], 0.6);
    await bring(childOf(hosts[0], 'a'), hosts[1], 0.3, 0.1);
    await bring(childOf(hosts[0], 'b'), hosts[1], 0.9, 0.1);
    expect(boardOf(hosts)).to.equal('a|bc|d');
  });

  it('takes nothing if it is covered while the card is over it', async () => {
    const hosts = await board();
    await carry(childOf(hosts[0], 'a'), hosts[1]);
    cover(hosts[1]);
    await painted();
    await mouse.up();
    await keysOn(named(hosts[0], 'Move a'), 'Enter ArrowRight');
    cover(hosts[2]);
    await keys('Enter');
    expect(boardOf(hosts)).to.equal('ab|c|d');
  });

  it('takes nothing from a modal dialog, whose own lists do', async () => {
    const behind = await board();
    const dialog = insert(
      `<dialog style="margin: 300px 80px"><div style="display: flex; gap: 50px">${list('xy')}${list('')}</div></dialog>`,
    ).firstChild;
    dialog.showModal();
    const hosts = [...dialog.firstChild.children];
    await settled(hosts);
    await bring(childOf(hosts[0], 'x'), behind[0]);
    await send(hosts[0], 'x', 'ArrowUp');
    await send(hosts[0], 'y', 'PageUp');
    expect([boardOf(behind), boardOf(hosts)]).to.eql(['ab|c|d', 'x|y']);
  });

  it('still takes a card by keyboard if it is only scrolled out of view', async () => {
    const hosts = await board();
    hosts[1].parentNode.style.marginTop = '3000px';
    await send(hosts[0], 'a', 'PageDown Home');
    expect(boardOf(hosts)).to.equal('b|ac|d');
  });
});
