// A board of two lists, on a visit after every card was moved from the first to the second.
const KEY = 'bench-board';
const LIST = 'mode="masonry" columns="1" movable move-group="cards" style="width: 300px"';

export function boardScenes({ stage, painted, ensure }) {
  return {
    /** Saves the moves, with the cards in reverse order. */
    saveBoard(count) {
      const order = Array.from({ length: count }, (_, i) => `card-${count - 1 - i}`);
      const arrivals = order.map((key) => [key, { from: 'todo', key, turn: 1 }]);
      const state = { version: 3, order, arrivals: Object.fromEntries(arrivals) };
      localStorage.setItem(KEY, JSON.stringify(state));
    },

    /** Unless they are `moved`, the page gives the cards where they end up, and nothing is restored. */
    async mountBoard(count, { moved, asItems }) {
      const names = Array.from({ length: count }, (_, i) => `card-${moved ? i : count - 1 - i}`);
      const lists = moved ? [names, []] : [[], names];
      const [todo, done] = lists.map((list) =>
        asItems ? '' : list.map((name) => `<div data-name="${name}">${name}</div>`).join(''),
      );
      stage.innerHTML =
        `<grid-layout id="todo" ${LIST}>${todo}</grid-layout>` +
        `<grid-layout id="done" ${LIST} ${moved ? `persist="${KEY}"` : ''}>${done}</grid-layout>`;
      for (const [i, host] of [...stage.children].entries())
        if (asItems) host.items = lists[i].map((name) => ({ name }));
      for (const host of stage.children) await host.layoutComplete;
      await painted();
    },

    checkBoard(count) {
      const [todo, done] = stage.children;
      const topOf = (i) => done.querySelector(`[data-name="card-${i}"]`).getBoundingClientRect().y;
      ensure(
        !todo.children.length && done.children.length === count && topOf(count - 1) < topOf(0),
        'every card is in the second list, the last one first',
      );
    },
  };
}
