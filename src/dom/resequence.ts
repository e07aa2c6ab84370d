/** The most elements that are already in order: a longest increasing run of their old positions. */
function alreadyInOrder(
  elements: readonly Element[],
  positions: Map<Element, number>,
): Set<Element> {
  interface Run {
    element: Element;
    position: number;
    rest?: Run;
  }
  const runs: Run[] = [];
  for (const element of elements) {
    const position = positions.get(element);
    if (position === undefined) continue;
    let low = 0;
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1;
      if (runs[middle]!.position < position) low = middle + 1;
      else high = middle;
    }
    runs[low] = { element, position, rest: runs[low - 1] };
  }
  const staying = new Set<Element>();
  for (let run = runs.at(-1); run; run = run.rest) staying.add(run.element);
  return staying;
}

/** `moveBefore` keeps the focus and animations inside a slot, where the browser has it. */
export type Parent = HTMLElement & { moveBefore?(node: Node, before: Node | null): void };

let lastName = 0;

function move(element: Element, parent: Parent, before: Node | null): void {
  // On every move, Firefox sorts a slot in among all those of the same name.
  if (element.localName === 'slot') (element as HTMLSlotElement).name ||= String(++lastName);
  if (parent.moveBefore) parent.moveBefore(element, before);
  else parent.insertBefore(element, before);
}

/** Changes a parent's children from `before` to `after`, moving as few as possible. */
export function resequence(
  parent: Parent,
  before: readonly Element[],
  after: readonly Element[],
): void {
  let start = 0;
  while (start < after.length && before[start] === after[start]) start++;
  let end = 0;
  while (
    end < Math.min(before.length, after.length) - start &&
    before.at(-1 - end) === after.at(-1 - end)
  )
    end++;

  const leaving = new Map(
    before.slice(start, before.length - end).map((element, i) => [element, i]),
  );
  const wanted = after.slice(start, after.length - end);
  if (!leaving.size && !wanted.length) return;
  const staying = alreadyInOrder(wanted, leaving);
  const focused = (parent.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;

  for (const element of wanted) leaving.delete(element);
  if (leaving.size === before.length) parent.replaceChildren();
  else for (const element of leaving.keys()) element.remove();

  let next = start ? before[start - 1]!.nextSibling : parent.firstChild;
  for (const element of wanted) {
    if (staying.has(element)) next = element.nextSibling;
    else if (element === next) next = next.nextSibling;
    else if (element.isConnected) move(element, parent, next);
    else parent.insertBefore(element, next);
  }
  if (focused?.isConnected && !focused.matches(':focus')) focused.focus({ preventScroll: true });
}
