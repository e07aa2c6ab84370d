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
