// The list of `mountList`, as masonry in TanStack Virtual's lanes with measured cells.
import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
} from '@tanstack/virtual-core';

export function mountLanes(stage, { items, renderItem, columns, height }) {
  const scroller = stage.appendChild(document.createElement('div'));
  const frame = scroller.appendChild(document.createElement('div'));
  scroller.style.cssText = `height: ${height}px; overflow: hidden auto`;
  frame.style.position = 'relative';
  const cells = new Map();
  const square = stage.offsetWidth / columns;
  let isDue = false;

  const virtualizer = new Virtualizer({
    count: items.length,
    lanes: columns,
    // About the 300px that `virtual` renders beyond each edge.
    overscan: 3 * columns,
    estimateSize: () => square,
    getScrollElement: () => scroller,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    // One render for all the changes of a task, as a framework would batch them.
    onChange() {
      if (!isDue) queueMicrotask(render);
      isDue = true;
    },
  });

  function add(index) {
    const element = frame.appendChild(document.createElement('div'));
    element.className = 'leaf';
    element.dataset.index = index;
    element.style.width = `${100 / columns}%`;
    element.textContent = renderItem(items[index]);
    cells.set(index, { element });
    return element;
  }

  function render() {
    isDue = false;
    const wanted = virtualizer.getVirtualItems();
    const indices = new Set(wanted.map(({ index }) => index));
    for (const [index, { element }] of cells) {
      if (!indices.has(index) && cells.delete(index)) element.remove();
    }
    const added = wanted.filter(({ index }) => !cells.has(index)).map(({ index }) => add(index));
    for (const { index, lane, start } of wanted) {
      const cell = cells.get(index);
      if (cell.lane !== lane) cell.element.style.left = `${(lane * 100) / columns}%`;
      if (cell.start !== start) cell.element.style.top = `${start}px`;
      Object.assign(cell, { lane, start });
    }
    frame.style.height = `${virtualizer.getTotalSize()}px`;
    virtualizer.measureElement(null);
    for (const element of added) virtualizer.measureElement(element);
  }

  const destroy = virtualizer._didMount();
  virtualizer._willUpdate();
  render();
  return { destroy };
}
