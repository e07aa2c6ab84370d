import { live } from 'lit/directives/live.js';
import { html, nothing } from 'lit/html.js';
import { ariaNameOf, clipped } from '../../controls/names.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { clamp } from '../../core/length.js';
import { isSameName } from '../../data/names.js';
import { ancestorsOf, create, styleOf, viewOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import { parseSort } from '../../markup/child.js';
import { languageOf } from '../../markup/language.js';
import { label } from '../chart-labels.js';
import { toCss } from '../colour/rgb.js';
import { contentOf, type Content } from '../kinds/table/content.js';
import { csvOf } from '../kinds/table/csv.js';
import { Finder, type Sort, type Work } from '../kinds/table/finder.js';
import { extentsOf, rowsOf, type Extent } from '../kinds/table/rows.js';
import { IN_FLOW, PRINT_WHOLE } from '../kinds/table/styles.js';
import type { Model } from '../model/model.js';

export { tableStyles } from '../kinds/table/styles.js';

/** A table of no more rows than this is taken in at a glance, and has no search and no pages. */
const FEW_ROWS = 20;

/** The rows of a page that sets its table's height, and of one that scrolls. */
const SHORT_PAGE = 15;
const LONG_PAGE = 100;

/** A chart that is as high as its cells grows to this many pixels for its table, before that scrolls. */
const TABLE_HEIGHT = 320;

/** How many milliseconds of sorting and searching the page has to wait for at a time. */
const SLICE = 12;

/** In pixels: about what a character takes, what a cell adds to its text, and a bar that is worth its room. */
const CHARACTER = 7.5;
const PADDING = 16;
const BAR = 56;

/** The order that `sort` asks for: by a column's heading, or by `value`, `name` or `label`. */
function askedSort({ options }: Layout, { columns, header }: Content): Sort | undefined {
  const { sort, field = 'value' } = parseSort(options.sort);
  if (!sort) return undefined;
  const named = columns.findIndex(({ heading }) => isSameName(heading, field));
  const figures = columns.findIndex(({ amounts }) => amounts);
  const usual = field === 'value' ? figures : /^(?:name|label)$/.test(field) ? header : -1;
  const column = named < 0 ? usual : named;
  return column < 0 ? undefined : { column, isDescending: sort.startsWith('-') };
}

/** What cells that stick are filled with, so that the others do not show through. */
function paperBehind(host: Element): string {
  for (const element of [host, ...ancestorsOf(host)]) {
    const colour = styleOf(element).backgroundColor;
    if (!/^rgba|\/|transparent/.test(colour)) return colour;
  }
  return 'Canvas';
}

/** A table that a reader can sort, search, page through and download: over its chart, or as the whole of it. */
export class TableView {
  isOpen = false;
  readonly #layout: Layout;
  readonly #control: RenderControl;
  #element?: HTMLElement;
  /** A model may have a great many rows, so they are listed once for each, and not at each size. */
  #model?: Model;
  #finder?: Finder;
  /** The search that is under way. Until it ends, the rows of the last one stay. */
  #work?: Work<number[]>;
  #found?: { content: Content; extents: Extent[]; rows: number[]; sort?: Sort };
  /** The reader's order, by its heading, since columns may come and go. */
  #sort?: { heading: string; isDescending: boolean };
  #lastSort?: Sort;
  #search = '';
  #page = 0;
  #current = 0;
  #announcement = '';
  /** It only grows while the table is open, so a scrollbar cannot come and go. */
  #leastHeight = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#control = controlRenderer(layout.host);
  }

  readonly toggle = (): void => {
    if (this.#model?.kind.isTable && this.isOpen) return;
    this.isOpen = !this.isOpen;
    this.#found = this.#model = undefined;
    this.#layout.request('scene');
  };

  show(scene: Scene, model: Model): void {
    if (!this.isOpen) return;
    const layout = this.#layout;
    if (model !== this.#model) this.#list((this.#model = model));
    // No data yet, or a note says why there are no rows.
    if (!this.#found?.content.count) scene.styles += '.table-view{display:none!important}';
    const element = this.#render();
    if (model.kind.isTable) {
      scene.footer.push({ element });
      scene.styles += IN_FLOW + (layout.parent ? '' : PRINT_WHOLE);
      return;
    }
    const { outerRoom, arrangement } = layout.view;
    scene.height = Math.max(scene.height, this.#leastHeight);
    const height = arrangement.flows ? scene.height : outerRoom.frameHeight;
    scene.footer.push({ element, rect: { x: 0, y: 0, width: outerRoom.frameWidth, height } });
    scene.styles += '.frame{visibility:hidden}';
  }

  /** Call after a pass. Asks for more height, where the chart has only that of its cells. */
  settled(): void {
    const isOverChart = this.isOpen && this.#model && !this.#model.kind.isTable;
    if (!isOverChart || !this.#layout.view.arrangement.flows) {
      this.#leastHeight = 0;
      return;
    }
    const [{ offsetHeight, children }, scroller] = [this.#element!, this.#scroller];
    const taken = [...children].reduce((sum, it) => sum + it.getBoundingClientRect().height, 0);
    const hidden = scroller.scrollHeight - scroller.clientHeight;
    const wanted = Math.min(TABLE_HEIGHT, Math.ceil(Math.max(taken, offsetHeight)) + hidden);
    if (!hidden || wanted <= Math.max(offsetHeight, this.#leastHeight)) return;
    this.#leastHeight = wanted;
    this.#layout.request('scene');
  }

  get #scroller(): HTMLElement {
    return this.#element!.querySelector('[part~=table]')!;
  }

  get #pageSize(): number {
    const setsHeight = this.#model!.kind.isTable && this.#layout.view.arrangement.flows;
    return setsHeight && this.#found!.content.count > FEW_ROWS ? SHORT_PAGE : LONG_PAGE;
  }

  /** Fresh figures leave the reader on the same page, and other rows start at the first. */
  #list(model: Model): void {
    const content = contentOf(this.#layout, model);
    if (content.count !== this.#finder?.content.count) this.#page = 0;
    this.#finder = new Finder(content, languageOf(this.#layout.host));
    this.#found ??= { content, extents: extentsOf(content), rows: [] };
    this.#find();
  }

  /** The same object for as long as it says the same, which spares the finder a second sorting. */
  #sortOf(content: Content): Sort | undefined {
    const column = content.columns.findIndex(({ heading }) => heading === this.#sort?.heading);
    const sort =
      column < 0
        ? askedSort(this.#layout, content)
        : { column, isDescending: this.#sort!.isDescending };
    if (JSON.stringify(sort) !== JSON.stringify(this.#lastSort)) this.#lastSort = sort;
    return this.#lastSort;
  }

  /** `announce` gives what a screen reader is told once the rows are there. */
  #find(announce?: () => string): void {
    const layout = this.#layout;
    const { content } = this.#finder!;
    const sort = this.#sortOf(content);
    const work = (this.#work = this.#finder!.find(sort, this.#search));
    const advance = (): boolean => {
      const end = performance.now() + SLICE;
      let step = work.next();
      while (!step.done && performance.now() < end) step = work.next();
      if (!step.done) return false;
      const last = this.#found;
      const extents = last?.content === content ? last.extents : extentsOf(content);
      this.#found = { content, extents, rows: step.value, sort };
      this.#work = undefined;
      if (announce) this.#announcement = announce();
      return true;
    };
    const finish = async () => {
      do await new Promise((resume) => viewOf(layout.host).setTimeout(resume));
      while (work === this.#work && this.isOpen && !advance());
      layout.request('scene');
    };
    if (!advance()) layout.waitFor(finish());
  }

  /** Shows a page from its top. */
  #turnTo(page: number): void {
    [this.#page, this.#current] = [page, 0];
    this.#scroller.scrollTop = 0;
    this.#layout.request('scene');
  }

  /** Figures start with the largest. A third press brings back the order that the table came in. */
  readonly #sortBy = (index: number): void => {
    const { content, sort } = this.#found!;
    const { heading, amounts } = content.columns[index]!;
    const isAgain = this.#sort?.heading === heading;
    const before = isAgain ? this.#sort : sort?.column === index ? sort : undefined;
    const isDescending = before ? !before.isDescending : !!amounts;
    const isThird = isAgain && isDescending === !!amounts;
    this.#sort = isThird ? undefined : { heading, isDescending };
    const order = isDescending ? 'descending' : 'ascending';
    this.#turnTo(0);
    this.#find(() =>
      isThird ? this.#range() : label(this.#layout, order, { column: clipped(heading) }),
    );
  };

  readonly #onSearch = ({ target }: Event): void => {
    this.#search = (target as HTMLInputElement).value;
    this.#turnTo(0);
    this.#find(() => this.#range());
  };

  readonly #goTo = (place: number): void => {
    this.#current = place;
    this.#layout.request('scene');
  };

  /** The first column stays in view, unless it would leave little of the others. */
  readonly #onScroll = (): void => {
    const scroller = this.#scroller;
    const { scrollTop, scrollLeft, clientWidth, style, classList } = scroller;
    style.setProperty('--_paper', scrollTop || scrollLeft ? paperBehind(this.#layout.host) : '');
    const first = scroller.querySelector('th')!.offsetWidth;
    classList.toggle('pinned', !!scrollLeft && first < clientWidth / 2);
  };

  readonly #download = (): void => {
    const { host } = this.#layout;
    const { content, rows } = this.#found!;
    const { URL, Blob, setTimeout } = viewOf(host);
    const text = csvOf(content.columns, rows, languageOf(host));
    const href = URL.createObjectURL(new Blob([text], { type: 'text/csv;charset=utf-8' }));
    const name = this.#name.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').slice(0, 60);
    create(host, 'a', { href, download: `${name.trim() || 'table'}.csv` }).click();
    // Safari reads the file only once the reader has agreed to save it.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  get #name(): string {
    const { host } = this.#layout;
    const title = host.querySelector(':scope > :is(h1, h2, h3, h4, h5, h6)')?.textContent.trim();
    const headings = this.#found!.content.columns.map(({ heading }) => heading);
    return clipped(ariaNameOf(host) ?? (title || headings.join(', ')));
  }

  /** Which rows are on the page, in words. */
  #range(): string {
    const [{ length }, size] = [this.#found!.rows, this.#pageSize];
    if (!length) return label(this.#layout, 'nothingFound');
    const numbers = [this.#page * size + 1, Math.min(length, (this.#page + 1) * size), length];
    const [first, last, count] = numbers.map((it) => this.#model!.wording.format.count(it));
    return label(this.#layout, 'rowRange', { first: first!, last: last!, count: count! });
  }

  /** At either end the button stays, and so does the focus. */
  #pager(step: 1 | -1, pages: number) {
    const page = this.#page + step;
    const isOff = page < 0 || page >= pages;
    const name = label(this.#layout, step < 0 ? 'previousPage' : 'nextPage');
    const turn = () => {
      if (isOff) return;
      this.#turnTo(this.#page + step);
      this.#announcement = this.#range();
    };
    return html`<button
      type="button"
      part="table-pager"
      class=${step < 0 ? 'back' : nothing}
      title=${name}
      aria-label=${name}
      aria-disabled=${isOff}
      ?hidden=${pages < 2}
      @click=${turn}
    ></button>`;
  }

  /** A `roomy` table has its bars beside its figures, in columns of this width. A `tight` one is set closer. */
  #fit(): [fit: 'roomy' | 'tight' | '', width: number] {
    const { content, extents } = this.#found!;
    const widths = extents.map(({ length }, i) => {
      const longest = Math.max(length, Math.min(12, content.columns[i]!.heading.length));
      return Math.min(longest, 36) * CHARACTER + PADDING;
    });
    const barred = widths.filter((_, i) => extents[i]!.scale);
    const sum = (all: number[]) => all.reduce((a, b) => a + b, 0);
    const spare = this.#layout.view.outerRoom.frameWidth - sum(widths);
    if (spare < barred.length * BAR || !barred.length) return [spare < 0 ? 'tight' : '', 0];
    return ['roomy', Math.floor((sum(barred) + spare * 0.8) / barred.length - PADDING)];
  }

  #render(): HTMLElement {
    const layout = this.#layout;
    const { theme, link } = this.#model!;
    const { rows, ...found } = this.#found!;
    const size = this.#pageSize;
    const pages = Math.ceil(rows.length / size);
    if (!this.#work) this.#page = clamp(this.#page, 0, Math.max(0, pages - 1));
    const table = rowsOf(layout, {
      ...found,
      rows: rows.slice(this.#page * size, (this.#page + 1) * size),
      link,
      current: this.#current,
      sortBy: this.#sortBy,
      goTo: this.#goTo,
    });
    const search = label(layout, 'search');
    const [fit, width] = this.#fit();
    const isFruitless = !rows.length && !this.#work;
    const element = this.#control(
      html`<div class="table-view ${fit}">
        <input
          type="search"
          part="table-search"
          autocomplete="off"
          placeholder=${search}
          aria-label=${search}
          ?hidden=${found.content.count <= FEW_ROWS && !this.#search}
          .value=${live(this.#search)}
          @input=${this.#onSearch}
        />
        <div
          part="table"
          role="group"
          tabindex="0"
          aria-label=${this.#name}
          aria-busy=${!!this.#work}
          @scroll=${this.#onScroll}
        >
          ${table} ${isFruitless ? html`<p class="nothing-found">${this.#range()}</p>` : nothing}
        </div>
        <div class="table-tools">
          <button
            type="button"
            part="table-download"
            .textContent=${label(layout, 'download')}
            @click=${this.#download}
          ></button>
          <bdi
            part="table-range"
            ?hidden=${pages < 2 && !(this.#search && pages)}
            .textContent=${this.#range()}
          ></bdi>
          ${this.#pager(-1, pages)}${this.#pager(1, pages)}
        </div>
        <div class="status" role="status">${this.#announcement}</div>
      </div>`,
    );
    // The engine places this element by its style, so that cannot be the template's.
    const [positive, negative = positive] = theme.palette;
    element.style.setProperty('--_bar', toCss(positive!));
    element.style.setProperty('--_negative', toCss(negative!));
    element.style.setProperty('--_column', `${width}px`);
    element.style.colorScheme = theme.scheme;
    return (this.#element = element);
  }
}
