// Runs in the browser: shows pages in frames, and measures them at several widths.

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function open(url, withScripts, width) {
  const frame = document.createElement('iframe');
  frame.sandbox = `allow-same-origin${withScripts ? ' allow-scripts' : ''}`;
  frame.style.cssText = `position: absolute; inset: 0; border: 0; height: 700px; width: ${width}px`;
  frame.src = url;
  document.body.append(frame);
  await new Promise((resolve) => (frame.onload = resolve));
  return frame;
}

/** The edges of an element within its case, or null if it is not to be seen. */
function edgesOf(element, origin) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { visibility } = element.ownerDocument.defaultView.getComputedStyle(element);
  let slot = element.assignedSlot;
  while (slot && !slot.inert) slot = slot.getRootNode().host.assignedSlot;
  if (visibility === 'hidden' || slot || !element.getClientRects().length) return null;
  return [left - origin.left, top - origin.top, right - origin.left, bottom - origin.top];
}

/** Whether an element is in a layout that is too small for anything to be promised of it. */
function isCramped(element) {
  const host = element.parentElement.closest('[title]');
  if (!host) return false;
  const isTiny = Math.min(host.clientWidth, host.clientHeight) < 34;
  return isTiny || isCramped(host);
}

function measure({ contentDocument }) {
  return [...contentDocument.querySelectorAll('.case')].map((section) => {
    const origin = section.getBoundingClientRect();
    const cells = [section, ...section.querySelectorAll('[title]')];
    return cells.map((element) => (isCramped(element) ? 'any' : edgesOf(element, origin)));
  });
}

/** For each page, width and `.case`, the edges of that and of each element in it with a `title`. */
export async function measurePages(pages, widths) {
  const results = [];
  for (const { url, withScripts } of pages) {
    const frame = await open(url, withScripts, widths[0]);
    const byWidth = [];
    for (const width of widths) {
      frame.style.width = `${width}px`;
      frame.contentDocument.body.getBoundingClientRect();
      for (let i = 0; withScripts && i < 3; i++) await nextFrame();
      byWidth.push(measure(frame));
    }
    frame.remove();
    results.push(byWidth);
  }
  return results;
}
