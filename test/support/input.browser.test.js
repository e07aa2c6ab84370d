import { expect, fixture, waitUntil } from '@open-wc/testing';
import {
  can,
  emulateMedia,
  mouse,
  press,
  releaseAll,
  setViewport,
  touch,
  type,
} from './browser/input.js';

const itIf = (possible) => (possible ? it : it.skip);
const pad = (style = '') => fixture(`<div style="width: 200px; height: 200px; ${style}"></div>`);

/** Lists the trusted events of these types as they arrive, each in a few words. */
function record(target, types, summarize) {
  const log = [];
  for (const name of types) {
    target.addEventListener(name, (event) => event.isTrusted && log.push(summarize(event)));
  }
  return log;
}

const recordPointer = (target) =>
  record(
    target,
    ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'],
    (it) => `${it.pointerType} ${it.type} ${it.clientX},${it.clientY} ${it.buttons}`,
  );

describe('the test page', () => {
  it('is large, focused and in standards mode, with scrollbars that take up room', async () => {
    expect([innerWidth, innerHeight]).to.eql([1280, 900]);
    expect(document.hasFocus()).to.equal(true);
    expect(document.compatMode).to.equal('CSS1Compat');
    expect((await pad('overflow: scroll')).clientWidth).to.be.below(200);
  });

  it('has a mouse', () => {
    expect(matchMedia('(hover: hover) and (pointer: fine)').matches).to.equal(true);
  });

  it('has a font', async () => {
    expect((await fixture('<span>Some words</span>')).offsetWidth).to.be.above(40);
  });

  itIf(can.setViewport)('changes size', async () => {
    await setViewport(500, 400);
    expect([innerWidth, innerHeight]).to.eql([500, 400]);
    expect(document.hasFocus()).to.equal(true);
    await setViewport(1280, 900);
    expect([innerWidth, innerHeight]).to.eql([1280, 900]);
  });

  itIf(can.emulateMedia)('takes on media features, and drops them', async () => {
    const query =
      '(prefers-reduced-motion) and (prefers-color-scheme: dark) and (forced-colors: active)';
    await emulateMedia({ reducedMotion: 'reduce', colorScheme: 'dark', forcedColors: 'active' });
    expect(matchMedia(query).matches).to.equal(true);
    await emulateMedia();
    expect(matchMedia(query).matches).to.equal(false);
  });
});

describe('real input', () => {
  afterEach(async () => {
    await releaseAll();
    scrollTo(0, 0);
  });

  it('clicks, at viewport coordinates on a scrolled page', async () => {
    const clicks = record(await pad('height: 3000px'), ['click'], (it) => [it.clientX, it.pageY]);
    scrollTo(0, 500);
    await mouse.click(30, 40);
    expect(clicks).to.eql([[30, 540]]);
  });

  it('drags beyond an element that has captured the pointer', async () => {
    const target = await pad();
    target.addEventListener('pointerdown', (event) => target.setPointerCapture(event.pointerId));
    await mouse.move(50, 60);
    const log = recordPointer(target);
    await mouse.down();
    await mouse.move(400, 300);
    expect(log.at(-1)).to.equal('mouse pointermove 400,300 1');
    await mouse.move(410, 320);
    expect(log.at(-1)).to.equal('mouse pointermove 410,320 1');
    await releaseAll();
    expect(log[0]).to.equal('mouse pointerdown 50,60 1');
    expect(log).to.include('mouse pointerup 410,320 0');
  });

  it('scrolls with the wheel, each time it turns', async () => {
    const target = await pad('overflow: auto');
    target.innerHTML = '<div style="height: 2000px"></div>';
    const turns = record(target, ['wheel'], (it) => Math.sign(it.deltaY));
    await mouse.move(100, 100);
    await mouse.wheel(0, 120);
    await mouse.wheel(0, 120);
    expect(turns).to.eql([1, 1]);
    await waitUntil(() => target.scrollTop > 120, 'no scroll', { timeout: 50_000 });
  });

  it('presses keys and chords', async () => {
    const button = await fixture('<button>Go</button>');
    const keys = record(button, ['keydown'], (it) => (it.shiftKey ? `^${it.key}` : it.key));
    const clicks = record(button, ['click'], (it) => it.type);
    button.focus();
    const plain = ['ArrowRight', 'Enter', 'Escape', 'Home', 'End'];
    for (const chord of ['Shift+ArrowDown', 'Space', ...plain]) await press(chord);
    expect(keys.filter((key) => !key.endsWith('Shift'))).to.eql(['^ArrowDown', ' ', ...plain]);
    expect(clicks).to.have.length(2);
  });

  it('moves focus with Tab, and types', async () => {
    const [button, field] = (await fixture('<p><button>Go</button><input></p>')).children;
    button.focus();
    await press('Tab');
    await type('Hello, 42!');
    expect(field.value).to.equal('Hello, 42!');
    expect(field.matches(':focus-visible')).to.equal(true);
    await press('Shift+Tab');
    expect(document.activeElement).to.equal(button);
  });

  it('can still focus after a Tab past the last control', async () => {
    const button = await fixture('<button>Go</button>');
    button.focus();
    await press('Tab');
    await press('Tab');
    button.focus();
    expect(button.matches(':focus')).to.equal(true);
  });

  itIf(can.touch)('drags with a finger', async () => {
    const log = recordPointer(await pad('touch-action: none'));
    await touch.start(50, 60);
    await touch.move(300, 90);
    await touch.end();
    expect(log.filter((line) => line.startsWith('touch'))).to.eql([
      'touch pointerdown 50,60 1',
      'touch pointermove 300,90 1',
      'touch pointerup 300,90 0',
    ]);
  });

  itIf(can.touchCancel)('cancels a touch', async () => {
    const log = record(await pad(), ['pointerup', 'pointercancel'], (it) => it.type);
    await touch.start(50, 60);
    await touch.cancel();
    expect(log).to.eql(['pointercancel']);
  });

  itIf(can.touchScroll)('scrolls the page with a swipe', async () => {
    await pad('height: 3000px');
    await touch.start(100, 500);
    for (const y of [450, 400, 350, 300]) await touch.move(100, y);
    await touch.end();
    await waitUntil(() => scrollY > 100, 'no scroll', { timeout: 50_000 });
  });
});
