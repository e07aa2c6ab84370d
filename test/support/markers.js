// Charts of files that have a marker in every cell which no reader should get.
import { workbookOf } from '../workbooks/workbook-of.js';

/** In a text, or as the figure 987,654 in any spelling. Layout never comes to that number. */
export const MARKER = /qzq|987[,.]?654|988K/i;
const FIGURE = 987654;

const KINDS = ['treemap', 'horizontal', 'vertical', 'grid', 'pack', 'stack', 'tree'];
const OPTIONS = [
  '',
  'aggregate="mean"',
  'aggregate="count"',
  'aggregate="sum" color-by="Site" legend',
  'group-by="Site" drilldown',
  'choose-by="Year" aggregate="mean"',
];

/** Each case is a `file` and the `markup` of two linked charts, with `FILE` for its address. */
export function caseOf(fc) {
  const row = fc.record({
    team: fc.constantFrom('Design', 'Sales', 'Legal', ''),
    site: fc.constantFrom('North', 'South'),
    year: fc.constantFrom(2023, 2024),
    pay: fc.oneof(
      { weight: 5, arbitrary: fc.integer({ min: -9, max: 90 }) },
      fc.constantFrom('', 'n/a'),
    ),
    fate: fc.constantFrom(
      'shown',
      'shown',
      'shown',
      'not included',
      'excluded',
      'hidden',
      'masked',
    ),
  });
  const rows = fc.array(fc.noBias(row), { minLength: 6, maxLength: 30 });
  const parts = fc.tuple(
    rows,
    fc.constantFrom(...KINDS),
    fc.constantFrom(...OPTIONS),
    fc.boolean(),
  );
  return fc.noBias(parts).map(([given, mode, options, isWorkbook]) => {
    const kept = given.filter(({ fate }) => isWorkbook || !/hidden|masked/.test(fate));
    const lines = kept.map(({ team, site, year, pay, fate }, i) => {
      const unused = [`qzq${i}@example.com`, `Qzq ${i}`];
      if (fate === 'shown') return [...unused, team, site, year, pay, 'Final'];
      if (fate === 'masked')
        return [...unused, team, site, year, { value: FIGURE, format: ';;;' }, 'Final'];
      const stage = fate === 'not included' ? 'Qzq' : 'Final';
      return [
        ...unused,
        'Qzq team',
        fate === 'excluded' ? 'Away' : 'Qzq site',
        year,
        FIGURE,
        stage,
      ];
    });
    const table = [['Qzq mail', 'Qzq name', 'Team', 'Site', 'Year', 'Pay', 'Stage'], ...lines];
    const hiddenRows = kept.flatMap(({ fate }, i) => (fate === 'hidden' ? i + 1 : []));
    const file = isWorkbook
      ? workbookOf({
          Pay: { rows: table, hiddenRows, hiddenColumns: [1] },
          Qzq: { rows: table, state: 'hidden' },
        })
      : table.join('\n');
    const shared =
      'items-from="FILE" value-by="Pay" include="Stage: Final" exclude="Site: Away" filter-group="all" style="height: 260px"';
    const markup = `<grid-layout mode="${mode}" label-by="Team" ${options} ${shared}></grid-layout><grid-layout mode="horizontal" label-by="Site" ${shared}></grid-layout>`;
    return { file, markup };
  });
}

/** Every text and attribute in an element and its shadow roots. */
export function wholeTextOf(node) {
  if (node.localName === 'style') return '';
  const own = [...(node.attributes ?? [])].filter(({ name }) => !/^style$|items-from$/.test(name));
  const within = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes];
  return [node.nodeValue, ...own.map(({ value }) => value), ...within.map(wholeTextOf)].join(' ');
}

/** Uses the controls of the charts in an element one after another, and calls `look` after each. */
export async function useEveryControl(page, look) {
  const hosts = [...page.children];
  async function after(action) {
    action();
    await Promise.all(hosts.map((host) => host.layoutComplete));
    await look();
  }
  await look();
  for (const host of hosts) {
    const all = (part) => [...host.shadowRoot.querySelectorAll(`[part~=${part}]`)];
    const cell = () => host.querySelector('[data-item][role]');
    await after(() => cell()?.focus());
    await after(() => all('table-button')[0]?.click());
    for (const select of all('chooser')) {
      for (const option of [...select.options]) {
        await after(() => {
          option.selected = true;
          select.dispatchEvent(new Event('change'));
        });
      }
    }
    await after(() => all('legend-entry')[0]?.click());
    await after(() => cell()?.click());
  }
}
