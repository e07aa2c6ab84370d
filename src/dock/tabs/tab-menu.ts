import { isVacancy } from '../../core/dock/dock-tree.js';
import type { Point } from '../../core/rect.js';
import type { Handlers } from '../../dom/listen.js';
import { distanceBetween, STRAY } from '../../editing/drags/pointer.js';
import type { Layout } from '../../engine/feature.js';
import { emit } from '../../markup/events.js';
import type { Strips } from './strips.js';

export interface LayoutTabMenuDetail {
  /** The tab's panel. */
  child: Element;
  key: string;
  item?: unknown;
  /** Where to show the menu, in the viewport. */
  x: number;
  y: number;
}

export type LayoutTabMenuEvent = CustomEvent<LayoutTabMenuDetail>;

declare module '../../markup/events.js' {
  interface LayoutEventMap {
    'layout-tab-menu': LayoutTabMenuEvent;
  }
}

const LONG_PRESS = 500;

const RIGHT_BUTTON = 2;

/**
 * Tells the page when a tab's context menu is asked for. Not every system makes a `contextmenu` of
 * Shift+F10 or of a long press, and where one does, the page still hears of it only once.
 */
export function tabMenuHandlers(layout: Layout, strips: Strips): Handlers {
  /** Whether the page has taken the menu of this key or this press. */
  let isTaken: boolean | undefined;
  let touch: PointerEvent | undefined;

  function ask(event: Event, point?: Point): void {
    const { child } = strips.at(event);
    if (!child || isVacancy(child.key)) return;
    const { left, bottom } = strips.tabOf(child).element!.getBoundingClientRect();
    const { x, y } = point ?? { x: left, y: bottom };
    const detail = { child: child.element!, key: layout.tree.keyOf(child), item: child.item, x, y };
    isTaken ??= !emit(layout.host, 'layout-tab-menu', detail, { cancelable: true });
    if (isTaken) event.preventDefault();
  }

  return {
    pointerdown(event) {
      isTaken = undefined;
      touch = event.pointerType === 'touch' ? event : undefined;
    },
    pointerup(event) {
      if (!touch || event.timeStamp - touch.timeStamp < LONG_PRESS) return;
      if (distanceBetween(event, touch) < STRAY) ask(event, event);
    },
    keydown(event) {
      isTaken = touch = undefined;
      if (event.key === 'F10' && event.shiftKey) ask(event);
    },
    contextmenu(event) {
      const isPointed = !!touch || event.button === RIGHT_BUTTON || event.ctrlKey;
      ask(event, isPointed ? event : undefined);
      if (!touch) isTaken = undefined;
    },
  };
}
