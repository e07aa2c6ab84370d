import { MAX_DEPTH } from '../core/limits.js';
import type { PlanMode } from '../core/mode.js';
import type { Child } from '../markup/child.js';
import { emit } from '../markup/events.js';
import type { Kinds } from '../markup/field.js';
import type { GivenOption, Options } from '../markup/options.js';
import { floats } from '../markup/read-child.js';
import type { Controller } from './controller.js';
import { viewOf } from './dom.js';
import { LayoutTree } from './layout-tree.js';
import { layouts } from './layouts.js';
import { Page } from './page.js';
import { passSoon, schedule, unschedule } from './schedule.js';
import { View, type Dress } from './view.js';

/** What sets a box layout apart from a grid layout, so that neither bundles the other's code. */
export interface LayoutKind {
  options: Kinds;
  defaultMode: string;
  findMode(name: string): PlanMode | undefined;
  modes(): string[];
  styles: string;
  controllers(layout: Layout): Controller[];
}

/**
 * The engine behind one host, be it an element or a plain `div`. Its `tree` is what the page says,
 * and its `view` what is on screen. A layout that is a child of another is run by the outermost.
 */
export class Layout {
  readonly tree: LayoutTree;
  readonly view: View;
  readonly controllers: Controller[];
  page?: Page;
  /** The child that it is in its parent. */
  child?: Child;
  #unread = true;

  constructor(
    readonly host: HTMLElement,
    readonly kind: LayoutKind,
    given: GivenOption,
    dress: Dress = {},
  ) {
    this.view = new View(this, dress);
    this.tree = new LayoutTree(this, given);
    this.controllers = kind.controllers(this);
    layouts.set(host, this);
  }

  get connected(): boolean {
    return !!this.page;
  }

  get parent(): Layout | undefined {
    const parent = layouts.get(this.host.parentElement!);
    return parent && !floats(this.host) ? parent : undefined;
  }

  get root(): Layout {
    return this.parent?.root ?? this;
  }

  get options(): Options {
    return this.tree.options;
  }

  /** An option of this layout, or else of the nearest one around it that sets it. */
  inherited<Field extends keyof Options>(field: Field): Options[Field] {
    return this.options[field] ?? this.parent?.inherited(field);
  }

  controller<Type extends Controller>(type: new (...args: never[]) => Type): Type {
    return this.controllers.find((controller) => controller instanceof type) as Type;
  }

  /** Call when the host has entered a document. */
  connect(): void {
    this.attach();
    // The parent may have read the host before it was a layout.
    this.parent?.tree.markup.reread(this.host);
    this.invalidate();
  }

  /** Starts watching without asking for a pass, for a layout that is made during one. */
  attach(): void {
    this.disconnect();
    if (!this.host.ownerDocument.defaultView) return;
    this.page = Page.of(viewOf(this.host));
    this.page.add(this);
    this.view.connect();
    this.tree.markup.connect();
    for (const controller of this.controllers) controller.hostConnected?.();
  }

  disconnect(): void {
    if (!this.page) return;
    for (const controller of this.controllers) controller.hostDisconnected?.();
    this.tree.markup.disconnect();
    this.view.disconnect();
    this.page.remove(this);
    this.page = undefined;
    unschedule(this);
  }

  /** Resolves once all changes so far are on screen, those not yet observed included. */
  complete(): Promise<void> {
    return passSoon(this);
  }

  /** The options or the children have changed. */
  invalidate(): void {
    this.#unread = true;
    if (this.parent) this.parent.invalidate();
    else if (this.page) schedule(this);
  }

  /** The cells need computing again, as after an edit. */
  rearrange(glide: boolean): void {
    this.view.markStale(glide);
    this.requestUpdate();
  }

  /** The cells are the same, but not what is shown of them. */
  requestUpdate(): void {
    this.view.markDue();
    if (this.page) schedule(this);
  }

  /** Something around the host has changed: the window, or with `text` the language or direction. */
  refresh(text: boolean): void {
    this.tree.markup.catchUp();
    this.tree.markup.doubtDisplay();
    this.view.markResized();
    if (!text) return;
    this.tree.markup.connect();
    this.invalidate();
  }

  /** CSS may now hide or show other children. */
  restyle(): void {
    this.tree.markup.doubtDisplay();
    schedule(this);
  }

  read(depth = 0, force = false): void {
    this.tree.markup.catchUp();
    if (!this.#unread && !force) return;
    this.#unread = false;
    if (depth >= MAX_DEPTH) {
      return this.tree.reject({
        field: 'children',
        reason: `are more than ${MAX_DEPTH} levels deep`,
        fallback: 'none',
      });
    }
    this.tree.read(depth);
    this.view.wasRead();
  }

  announce(moved: boolean): void {
    for (const controller of this.controllers) controller.hostUpdated?.();
    // Only the outermost layout's event bubbles, so that each listener hears one per pass.
    if (moved) emit(this.host, 'layout-change', null, !this.parent);
  }
}
