// Real input, and what is on screen after it.
export const painted = (page) =>
  page.evaluate(async () => {
    for (const host of document.querySelectorAll('box-layout, grid-layout'))
      await host.layoutComplete;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  });

export const rectOf = (page, selector) =>
  page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** Drags from the middle of an element to a point, and holds it there. */
export async function hold(page, selector, { x, y }) {
  const from = centreOf(await rectOf(page, selector));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 10 });
  await painted(page);
}

export async function drop(page) {
  await page.mouse.up();
  // A controlled layout waits two frames for its answer.
  for (let frame = 0; frame < 4; frame++) await painted(page);
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await painted(page);
}
