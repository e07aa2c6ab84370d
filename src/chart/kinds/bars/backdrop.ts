import type { Rect } from '../../../core/node.js';
import { create, setText } from '../../../dom/elements.js';
import type { Layout } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import { LINE, SPACE, TICK_SIZE, type Gutters, type Side } from './gutters.js';

const styles = `
.rules, .rules div { position: absolute; border-radius: 0; pointer-events: none; -webkit-print-color-adjust: exact; print-color-adjust: exact }
.rules > div { inset: 0 }
.rules > [part~=zero-line], .rules .tick { inset: auto; background: color-mix(in srgb, currentColor 65%, #0000); forced-color-adjust: none }
.rules .line { background: color-mix(in srgb, currentColor 15%, #0000); forced-color-adjust: none }
.rules .step { display: flex; align-items: center; font-size: ${TICK_SIZE}px; line-height: 1; white-space: nowrap; font-variant-numeric: tabular-nums }`;

const TICK_LENGTH = 4;

interface Rule {
  name: 'line' | 'step' | 'tick';
  rect: Rect;
  text?: string;
  align?: string;
}

function place({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  const [left, top] = [Math.round(x), Math.round(y)];
  Object.assign(style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${Math.round(width)}px`,
    height: `${Math.round(height)}px`,
  });
}

function fill(holder: HTMLElement, rules: readonly Rule[]): void {
  while (holder.children.length > rules.length) holder.lastChild!.remove();
  rules.forEach(({ name, rect, text = '', align = '' }, i) => {
    const element = (holder.children[i] ??
      holder.appendChild(create(holder, 'div', { dir: 'auto' }))) as HTMLElement;
    if (element.className !== name) element.className = name;
    element.style.justifyContent = align;
    setText(element, text);
    place(element, rect);
  });
}

interface Ruling {
  gutters: Gutters;
  base: Side;
  scaleSide: Side;
  /** The bars that a label stands for, where not all have one. */
  ticked: readonly Rect[];
}

const backdrops = new WeakMap<Layout, Backdrop>();

/** What is behind bars: the line at zero, a scale with grid lines, and ticks that tie labels to bars. */
export class Backdrop {
  readonly #layout: Layout;
  readonly #element: HTMLElement;
  readonly #axis: HTMLElement;
  readonly #zero: HTMLElement;
  readonly #ticks: HTMLElement;

  static of(layout: Layout): Backdrop {
    if (!backdrops.has(layout)) backdrops.set(layout, new Backdrop(layout));
    return backdrops.get(layout)!;
  }

  private constructor(layout: Layout) {
    const { host } = layout;
    this.#layout = layout;
    this.#element = create(host, 'div', { class: 'rules', 'aria-hidden': 'true' });
    this.#axis = create(host, 'div', { part: 'axis' });
    this.#zero = create(host, 'div', { part: 'zero-line' });
    this.#ticks = create(host, 'div');
    this.#element.append(this.#zero, this.#ticks);
  }

  show(scene: Scene, { gutters, base, scaleSide, ticked }: Ruling): void {
    const { room, outerRoom } = this.#layout.view;
    const { scale, gap, labelRoom } = gutters;
    const [min, max] = scale.domain;
    const isLying = base === 'left' || base === 'right';
    const isBaseFirst = base === 'left' || base === 'top';
    const height = gutters.height ? gutters.height - gap : room.height;
    const lineAt = (value: number): Rect => {
      const part = (value - min) / (max - min || 1);
      // The line that bars stand on is just outside them.
      const along = (length: number) => (isBaseFirst ? part * length - 1 : (1 - part) * length);
      return isLying
        ? { x: room.x + along(room.width), y: room.y - gap / 2, width: 1, height: height + gap }
        : { x: room.x - gap / 2, y: room.y + along(height), width: room.width + gap, height: 1 };
    };
    place(this.#zero, lineAt(0));

    const rules = scale.ticks.flatMap(({ value, text }): Rule[] => {
      const rect = lineAt(value);
      const isLeft = scaleSide === 'left';
      const x = isLying ? rect.x : isLeft ? rect.x - SPACE : rect.x + rect.width + SPACE;
      const y = isLying ? rect.y - LINE : rect.y - LINE / 2;
      const align = isLying ? 'center' : isLeft ? 'right' : 'left';
      const step: Rule = { name: 'step', rect: { x, y, width: 0, height: LINE }, text, align };
      return [{ name: 'line', rect }, step];
    });
    fill(this.#axis, rules);
    if (!rules.length) this.#axis.remove();
    else if (!this.#axis.parentNode) this.#element.prepend(this.#axis);

    const y = base === 'top' ? labelRoom + 1 : outerRoom.frameHeight - labelRoom - SPACE + 1;
    const tickOf = ({ x, width }: Rect): Rule => ({
      name: 'tick',
      rect: { x: x + width / 2 - 0.5, y, width: 1, height: TICK_LENGTH },
    });
    fill(this.#ticks, ticked.map(tickOf));
    scene.styles += styles;
    const rect = { x: 0, y: 0, width: outerRoom.frameWidth, height: room.y + height };
    scene.backdrop.push({ element: this.#element, rect });
  }
}
