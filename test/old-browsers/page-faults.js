// Runs in the page, ahead of the example. Not every driver can read the console.
// The block keeps these names from clashing with the example's own.
{
  const logged = [];
  const onError = ({ message, target }) =>
    logged.push(message ?? `${target.localName} did not load`);
  addEventListener('error', onError, { capture: true });
  addEventListener('unhandledrejection', ({ reason }) => logged.push(String(reason)));
  console.error = console.warn = (...words) => logged.push(words.join(' '));

  const HOSTS = 'box-layout, grid-layout, [data-box-layout], [data-grid-layout]';

  /** The items that the library made, else the page's own children. A source of data is no cell. */
  function cellsOf(host) {
    const items = [...host.querySelectorAll('[data-item]')];
    if (items.length) return items;
    return [...host.children].filter(
      (child) => !child.matches('table, script, template, [hidden]'),
    );
  }

  /** Without the library a child has an area too, but no slot. */
  function shows(cell) {
    const { width, height } = cell.getBoundingClientRect();
    return (
      cell.assignedSlot && width * height > 0 && getComputedStyle(cell).visibility === 'visible'
    );
  }

  function unshown() {
    const hosts = [...document.querySelectorAll(HOSTS)];
    if (!hosts.length) return ['The page has no layout'];
    return hosts.flatMap((host) => {
      const cells = cellsOf(host);
      if (!cells.length) return `${host.localName} has no cell`;
      return cells.filter((cell) => !shows(cell)).map((cell) => `${cell.localName} does not show`);
    });
  }

  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  /** Gives cells that wait for their data up to `frames` to appear. */
  window.pageFaults = async (frames) => {
    await Promise.all([...document.querySelectorAll(HOSTS)].map((host) => host.layoutComplete));
    for (let frame = 0; frame < frames && unshown().length; frame++) await painted();
    await painted();
    return [...logged, ...unshown()];
  };
}
