import { setTimeout as sleep } from 'node:timers/promises';

/** WebDriver spells named keys as private-use characters. */
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  F10: '\uE03A',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

/** Input through WebDriver's actions, which take whole pixels only. */
export function webkitInput({ send }) {
  let position = { x: 0, y: 0 };
  const turned = { deltaX: 0, deltaY: 0 };
  const perform = (type, ...actions) =>
    send('POST', 'actions', { actions: [{ type, id: type, actions }] });
  const evaluate = (script) => send('POST', 'execute/sync', { script, args: [] });
  const keyAction = (type) => (key) => ({ type, value: keyCodes[key] ?? key });
  const press = (keys) =>
    perform('key', ...keys.map(keyAction('keyDown')), ...keys.toReversed().map(keyAction('keyUp')));

  return {
    mouseMove(x, y) {
      position = { x: Math.round(x), y: Math.round(y) };
      return perform('pointer', { type: 'pointerMove', duration: 0, ...position });
    },
    mouseDown: () => perform('pointer', { type: 'pointerDown', button: 0 }),
    mouseUp: () => perform('pointer', { type: 'pointerUp', button: 0 }),
    doubleClick(x, y) {
      position = { x: Math.round(x), y: Math.round(y) };
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      return perform(
        'pointer',
        { type: 'pointerMove', duration: 0, ...position },
        ...click,
        ...click,
      );
    },
    wheel(deltaX, deltaY) {
      // WebKit scrolls by the difference from the session's previous deltas, so send totals.
      turned.deltaX += Math.round(deltaX);
      turned.deltaY += Math.round(deltaY);
      return perform('wheel', { type: 'scroll', ...position, ...turned });
    },
    press,
    async type(text) {
      for (const character of text) await press([character]);
    },
    async setViewport(width, height) {
      // WebDriver sizes the window, toolbar included, and the page hears of it later.
      for (let attempt = 0; attempt < 20; attempt++) {
        const outer = await send('GET', 'window/rect');
        const [innerWidth, innerHeight] = await evaluate('return [innerWidth, innerHeight]');
        if (innerWidth === width && innerHeight === height) return;
        await send('POST', 'window/rect', {
          width: width + outer.width - innerWidth,
          height: height + outer.height - innerHeight,
        });
        await sleep(50);
      }
      throw new Error(`WebKit's window cannot be given a viewport of ${width}×${height}.`);
    },
  };
}
