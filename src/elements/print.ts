import { create } from '../dom/elements.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import type { SceneCell } from '../engine/place/scene.js';

const ALL = '.frame > slot.all';

/** A block of declarations, each of which ends in a semicolon. */
const important = (declarations: string) => `{${declarations.replaceAll(';', '!important;')}}`;

function stylesFor({ host, view }: Layout, cells: readonly SceneCell[]): string {
  const positions = new Map([...host.children].map((element, i) => [element, i + 1]));
  const percent = (length: number) => `${(length / view.outerRoom.frameWidth) * 100}%`;
  const clip = view.arrangement.shape ? 'overflow:clip;' : '';
  const rules = cells.map(({ child, rect }) => {
    if (!rect.width || !rect.height) return '';
    const across = `left:${percent(rect.x)};width:${percent(rect.width)}`;
    const down = `top:${rect.y}px;height:${rect.height}px`;
    const selector = `${ALL}::slotted(:nth-child(${positions.get(child.element!)}))`;
    return selector + important(`visibility:inherit;${across};${down};${clip}`);
  });
  const unplaced = important('position:absolute;visibility:hidden;');
  return `${ALL}{display:contents}${ALL}::slotted(*)${unplaced}${rules.join('')}`;
}

function attach(layout: Layout): Plugin {
  let element: Element | undefined;
  return {
    show(scene) {
      if (!layout.printing) return;
      element ??= create(layout.host, 'slot', { class: 'all' });
      scene.backdrop.unshift({ element });
      scene.styles += stylesFor(layout, scene.cells);
    },
  };
}

/**
 * Firefox prints a copy of the page that has lost its manual slot assignments, so all the children
 * land in the first slot. While printing, this puts a spare slot first, and places whatever lands
 * there by its position among the children. In the page itself that slot stays empty.
 */
export const print: Feature = { name: 'print', attach };
