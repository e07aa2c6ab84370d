import { settle } from './site.js';

/** The playground's frame, once it has run markup that contains `text`. */
export async function result(page, text) {
  const element = await page.waitForFunction(
    (text) => {
      const frame = document.querySelector('#frame iframe:only-child');
      return frame?.srcdoc.split('<body>').at(-1).includes(text) && frame;
    },
    {},
    text,
  );
  const frame = await element.contentFrame();
  await frame.waitForSelector('box-layout:defined, grid-layout:defined');
  await settle(frame);
  return frame;
}

export async function enter(page, markup) {
  await page.$eval('textarea', (textarea) => textarea.select());
  await page.focus('textarea');
  await page.keyboard.sendCharacter(markup);
  return result(page, markup);
}
