import { chartData } from '../../../data/chart-data.js';
import { DataError } from '../../../data/data-error.js';
import type { SurveyedData } from '../../../data/report.js';
import type { Choices, Sheet } from '../../../data/types.js';
import { create, setText } from '../../../dom/elements.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { spelling } from '../../../markup/options.js';
import { warn } from '../../../markup/warnings.js';
import { itemCells, type ItemCells } from '../../shared/item-cells/item-cells.js';
import { Captions, captionStyles } from './captions.js';
import { choicesOf } from './choices.js';
import { label } from './data-labels.js';
import { measureLine, noteOn } from './data-words.js';
import { sourceFor } from './source-for.js';
import type { Source } from './source.js';

declare module '../../../engine/feature.js' {
  interface Plugin {
    /** Has a say in how the layout's sheet is read. It may throw a `DataError`. */
    adjustChoices?(choices: Choices, sheet: Sheet): Choices;
  }
}

/** An empty frame that is seen would count as a layout shift when the data brings a legend. */
const styles = `
.frame:empty { visibility: hidden }
[part~=message], [part~=measure] { flex: none; box-sizing: border-box; padding: 6px 0 2px; font-size: 13px; line-height: 1.35; overflow-wrap: anywhere }
[part~=measure] { padding: 0 0 6px; line-height: 1.385 }`;

/** Reads a layout's items from a file, or from a table on the page. */
export class ItemsFrom implements Plugin {
  /** What was last read, if it could be. */
  data?: SurveyedData;
  /** The first data that this sheet and the page's choices gave, whatever the reader has picked since. */
  firstData?: SurveyedData;
  readonly #layout: Layout;
  readonly #message: HTMLElement;
  readonly #measure: HTMLElement;
  /** Keeps a source that has no cell in the page's tree, so that CSS still says what it hides. */
  readonly #hiddenSlot: HTMLSlotElement;
  readonly #cells: ItemCells;
  readonly #captions: Captions;
  #address?: string;
  #source?: Source;
  #error?: DataError;
  /** What `data` was made from. */
  #made?: { sheet?: Sheet; byPage: string; byAll: string };

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#cells = layout.use(itemCells);
    this.#cells.takeFrom(() => this.#load());
    this.#captions = new Captions(layout);
    this.#message = create(layout.host, 'div', { part: 'message', role: 'status' });
    this.#measure = create(layout.host, 'div', { part: 'measure' });
    this.#hiddenSlot = create(layout.host, 'slot', { hidden: '' });
    this.#hiddenSlot.style.display = 'none';
  }

  get sheet(): Sheet | undefined {
    return this.#source?.sheet;
  }

  /** The columns of the source, whichever of them are in use. */
  get columns(): readonly string[] {
    return this.sheet?.columns ?? [];
  }

  get error(): DataError | undefined {
    return this.#error ?? this.#source?.error;
  }

  /** Whether there is nothing to show, and no reason to wait. */
  get hasFailed(): boolean {
    return !this.data && !!this.error && !this.#cells.items;
  }

  read(children: readonly Child[]): readonly Child[] {
    const { host } = this.#layout;
    const holder = this.#source?.holder;
    const isCharted = this.#address !== undefined && !this.hasFailed;
    const rest = this.#captions.take(isCharted ? children : [], isCharted ? holder : undefined);
    if (!isCharted) return children;
    if (!holder) return rest;
    if (!this.#hiddenSlot.parentNode) host.shadowRoot!.append(this.#hiddenSlot);
    this.#hiddenSlot.assign?.(holder);
    return rest.filter(({ element }) => element !== holder);
  }

  /** With no chart to show, the source is left to be read as it is. */
  shape(task: Task): void {
    if (this.hasFailed) task.node = { ...task.node, stackBelow: Infinity, sort: undefined };
  }

  show(scene: Scene): void {
    const { above, below } = scene;
    const text = this.#note();
    setText(this.#message, text);
    if (text) (this.hasFailed ? above : below).unshift(this.#message);
    // A script's own items take the place of the data.
    const measure = this.#cells.items === this.data?.items ? this.data?.measure : undefined;
    if (measure) {
      setText(this.#measure, measureLine(this.#layout, measure));
      above.unshift(this.#measure);
    }
    this.#captions.show(scene);
  }

  disconnect(): void {
    this.#source?.stop();
    this.#captions.stop();
  }

  #load(): readonly object[] | undefined {
    const { options, connected } = this.#layout;
    // A source on the page is lacking for as long as `auto.js` fails to fetch its code.
    if (options.itemsFrom !== this.#address || !this.#source) this.#open(options.itemsFrom);
    if (connected) this.#source?.update();
    this.#makeData();
    const { error } = this;
    if (error) this.#warnOf(error);
    return this.data?.items;
  }

  #open(address: string | undefined): void {
    this.#address = address;
    this.#source = sourceFor(this.#layout, address, this.#source);
  }

  #makeData(): void {
    const source = this.#source;
    // The last chart stays while the next file loads.
    if (source && !source.sheet && !source.error) return;
    const sheet = source?.sheet;
    const given = choicesOf(this.#layout, source?.baseUrl ?? '');
    const last = this.#made;
    try {
      const choices = this.#layout.plugins.reduce(
        (choices, plugin) => (sheet && plugin.adjustChoices?.(choices, sheet)) ?? choices,
        given,
      );
      const byPage = JSON.stringify([given, choices.form]);
      const byAll = JSON.stringify(choices);
      if (sheet === last?.sheet && byAll === last?.byAll) return;
      this.#made = { sheet, byPage, byAll };
      this.#error = undefined;
      this.data = sheet && chartData(sheet, choices);
      if (sheet !== last?.sheet || byPage !== last?.byPage) this.firstData = this.data;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      if (this.#made === last) this.#made = undefined;
      this.data = this.firstData = undefined;
      this.#error = error;
    }
  }

  #warnOf({ reason, remedy }: DataError): void {
    const { host } = this.#layout;
    const fallback = this.data ? 'the last data' : 'no chart';
    const value = this.#address || undefined;
    warn(host, {
      element: host,
      attribute: spelling(host, 'itemsFrom'),
      value,
      reason,
      fallback,
      remedy,
    });
  }

  #note(): string {
    const layout = this.#layout;
    const { error } = this;
    if (error) {
      const name =
        this.#address?.replace(/\?.*/, '').split('/').at(-1)?.slice(0, 60) ||
        label(layout, 'source');
      return label(layout, this.data ? 'stale' : 'failed', { reason: `${name} ${error.reason}` });
    }
    return this.data ? noteOn(layout, this.data) : '';
  }
}

export const itemsFrom: Feature<ItemsFrom> = {
  name: 'items-from',
  needs: [itemCells],
  styles: [styles, captionStyles],
  appliesTo: ({ options }) => options.itemsFrom !== undefined,
  attach: (layout) => new ItemsFrom(layout),
};
