// The chart workloads: a CSV from its response to its first paint, and resizing labelled cells.
import { TreemapChart } from 'echarts/charts';
import * as echarts from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import Papa from 'papaparse';

echarts.use([TreemapChart, CanvasRenderer]);

async function withECharts(host, url) {
  const { data } = Papa.parse(await (await fetch(url)).text(), {
    header: true,
    skipEmptyLines: true,
  });
  const groups = new Map();
  for (const { Group, Name, Amount } of data) {
    if (!groups.has(Group)) groups.set(Group, { name: Group, children: [] });
    groups.get(Group).children.push({ name: Name, value: Number(Amount) });
  }
  const chart = echarts.init(host);
  const whole = { left: 0, top: 0, width: '100%', height: '100%' };
  chart.setOption({
    animation: false,
    series: [{ type: 'treemap', ...whole, data: [...groups.values()] }],
  });
  return chart;
}

export function chartScenes({ stage, painted, ensure, keep, height }) {
  const add = (tag, properties) => {
    const host = Object.assign(document.createElement(tag), properties);
    host.style.height = `${height}px`;
    return stage.appendChild(host);
  };
  return {
    async mountCsv(name, url) {
      if (name === 'ECharts') {
        const chart = await withECharts(add('div'), url);
        keep({ destroy: () => chart.dispose() });
      } else
        await add('grid-layout', { mode: 'treemap', itemsFrom: url, groupBy: 'Group' })
          .layoutComplete;
      await painted();
    },

    checkCsv(name) {
      const [x, y] = [stage.offsetWidth / 3, height / 3];
      const canvas = stage.querySelector('canvas');
      const isDrawn =
        name === 'ECharts'
          ? canvas.getContext('2d').getImageData(x, y, 1, 1).data[3] > 0
          : stage.querySelectorAll('[data-name]').length > 50;
      ensure(isDrawn, `${name} has drawn its treemap`);
    },

    async mountLinked(url) {
      const shared = { itemsFrom: url, filterGroup: 'sales', valueBy: 'Amount' };
      const charts = [
        { mode: 'grid', aggregate: 'sum', valueBy: 'Amount, Units', chooseBy: 'Year' },
        { mode: 'treemap', groupBy: 'Region', labelBy: 'Town' },
        { mode: 'horizontal', labelBy: 'Product' },
        { mode: 'vertical', groupBy: 'Year', labelBy: 'Channel' },
      ].map((own) => add('grid-layout', { ...shared, ...own }));
      for (const chart of charts) chart.style.height = `${height / 3}px`;
      await Promise.all(charts.map(({ layoutComplete }) => layoutComplete));
      await painted();
    },

    /** The chart that is clicked is marked anew, and the other three read their rows again. */
    async clickLinked(product) {
      const texts = () =>
        [...stage.children].map((chart) => chart.querySelector('[aria-label]').ariaLabel);
      const before = texts();
      stage.querySelector(`[data-name="${product}"]`).click();
      await Promise.all([...stage.children].map(({ layoutComplete }) => layoutComplete));
      await painted();
      ensure(texts().filter((text, i) => text !== before[i]).length === 3, 'three charts changed');
    },

    async mountCells(chart) {
      const items = Array.from({ length: 200 }, (_, i) => ({
        name: `Programme number ${i}`,
        value: Math.round(1e6 / (i + 8)),
      }));
      add('grid-layout', { mode: 'treemap', sort: '-value', gap: 1, chart, items });
      await painted();
      ensure(stage.querySelectorAll('[data-item]').length === 200, '200 cells');
    },
  };
}
