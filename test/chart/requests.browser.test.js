import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { insert, painted, warnings } from '../support/browser/page.js';
import { layoutOf } from '../../src/embed.ts';
import { partOf, textsOf } from './reader.js';

const real = { fetch, setTimeout, clearTimeout, now: Date.now };
const csv = (cost) => new Response(`Item,Cost\nRent,${cost}\nFood,1`);
const never = () => new Promise(() => {});

/** Stops the clock. Returns a function that moves it on by some seconds, with the timers that wait. */
function stopClock() {
  let now = real.now();
  let lastId = 0;
  const timers = new Map();
  Date.now = () => now;
  window.setTimeout = (call, wait) => {
    if (!(wait >= 500)) return real.setTimeout.call(window, call, wait);
    timers.set(--lastId, { call, at: now + wait });
    return lastId;
  };
  window.clearTimeout = (id) => timers.delete(id) || real.clearTimeout.call(window, id);
  return async (seconds) => {
    const end = now + seconds * 1000;
    for (;;) {
      for (let i = 0; i < 3; i++) await painted();
      const [id, next] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? [];
      if (!(next?.at <= end)) return void (now = end);
      timers.delete(id);
      now = next.at;
      next.call();
    }
  };
}

let files = 0;

inBothForms('requests for a file', (markup) => {
  let pass, reply, signals, address;
  beforeEach(() => {
    [pass, signals, address] = [stopClock(), [], `/file-${++files}.csv`];
    window.fetch = async (_, { signal }) => (signals.push(signal), reply());
  });
  afterEach(() => {
    const { now, ...functions } = real;
    Object.assign(window, functions);
    Date.now = now;
  });

  const chart = (more = '', part = '') =>
    insert(markup('grid', `mode="treemap" items-from="${address}${part}"${more}`, 'height: 200px'))
      .firstChild;
  const seen = (host) => [...textsOf(host), partOf(host, 'message')?.textContent].join();

  it('bring one version to linked charts, though only one of them has refresh', async () => {
    let cost = 5;
    reply = () => csv(cost);
    const charts = [' filter-group="a" refresh="10s"', ' filter-group="a"'].map((it) => chart(it));
    await pass(1);
    cost = 7;
    await pass(10);
    expect(charts.map(seen)).to.eql(['Food 1,Rent 7,', 'Food 1,Rent 7,']);
  });

  const trickle = () =>
    new ReadableStream({
      pull: (stream) =>
        new Promise((resolve) => setTimeout(resolve, 20_000)).then(() =>
          stream.enqueue(Uint8Array.of(97)),
        ),
    });
  for (const [name, endless, limit] of [
    ['has no answer', never, 30],
    ['stops half-way', () => new Response(new ReadableStream({ pull: never })), 30],
    ['trickles for ever', () => new Response(trickle()), 60],
  ]) {
    it(`gives up one that ${name}, says so, and asks again`, async () => {
      reply = endless;
      const host = chart();
      await pass(limit - 1);
      expect(seen(host)).to.equal('');
      reply = () => csv(9);
      await pass(2);
      await layoutOf(host).layoutComplete;
      expect([seen(host), signals[0].aborted]).to.eql([
        `The chart cannot be shown: ${address.slice(1)} took too long to arrive.`,
        true,
      ]);
      await pass(5);
      expect([seen(host), signals.length, warnings.length]).to.eql(['Food 1,Rent 9,', 2, 1]);
    });
  }

  it('keeps two charts that share a refresh going after one that never ends', async () => {
    reply = () => csv(2);
    const hosts = [chart(' refresh="2s"'), chart(' refresh="2s"')];
    await pass(1);
    reply = never;
    await pass(32);
    for (const host of hosts) expect(seen(host)).to.match(/Rent 2,The data could not be updated/);
    reply = () => csv(3);
    await pass(2);
    expect([...hosts.map(seen), signals.length]).to.eql(['Food 1,Rent 3,', 'Food 1,Rent 3,', 3]);
  });

  it('does not ask again for a file that is not there', async () => {
    reply = () => new Response('', { status: 404 });
    const host = chart();
    await pass(3600);
    expect([/not found/.test(seen(host)), signals.length]).to.eql([true, 1]);
  });

  for (const [name, status, retryAfter] of [
    ['seconds', 429, () => '120'],
    ['a date', 503, () => new Date(Date.now() + 120_500).toUTCString()],
  ]) {
    it(`obeys Retry-After in ${name}, for a chart that comes later too`, async () => {
      reply = () => csv(2);
      const host = chart(' refresh="2s"');
      await pass(1);
      reply = () => new Response('', { status, headers: { 'retry-after': retryAfter() } });
      await pass(60);
      reply = () => csv(3);
      const later = chart(' refresh="1s"');
      await pass(60);
      expect([textsOf(host), textsOf(later), signals.length]).to.eql([
        ['Food 1', 'Rent 2'],
        ['Food 1', 'Rent 2'],
        2,
      ]);
      await pass(2);
      expect([seen(host), seen(later)]).to.eql(['Food 1,Rent 3,', 'Food 1,Rent 3,']);
    });
  }

  it('asks less and less often after a 429 that names no time', async () => {
    reply = () => new Response('', { status: 429 });
    chart(' refresh="1s"');
    await pass(60);
    expect(signals.length).to.equal(3);
  });

  it('touches nothing when the file is unchanged, and keeps the focus when it has changed', async () => {
    reply = () => new Response('Item,Cost,Page\nRent,9,/rent\nFood,1,/food');
    const host = chart(' refresh="2s" link-by="Page"');
    await pass(1);
    const link = host.querySelector('[data-name=Rent] a');
    link.focus();
    await pass(0);
    const { items } = layoutOf(host);
    const writes = [];
    const observer = new MutationObserver((records) => writes.push(...records));
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    for (const root of [host, host.shadowRoot]) observer.observe(root, everything);
    await pass(6);
    expect([signals.length, writes.length, layoutOf(host).items === items]).to.eql([4, 0, true]);
    expect(document.activeElement === link).to.equal(true);

    reply = () => new Response('Item,Cost,Page\nRent,8,/rent\nFood,1,/food');
    await pass(2);
    expect(textsOf(host)).to.eql(['Food 1', 'Rent 8']);
    expect(document.activeElement.getAttribute('href')).to.match(/\/rent$/);
  });

  it('shares one download between the parts of a file', async () => {
    reply = () => new Response('Item,Cost\nRent,9\nFood,1\n\nTown,People\nAvon,5\nBray,7');
    const hosts = [chart('', '#1'), chart('', '#2')];
    await pass(0);
    expect([...hosts.map(seen), signals.length]).to.eql(['Food 1,Rent 9,', 'Avon 5,Bray 7,', 1]);
  });
});
