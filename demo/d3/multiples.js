import { area, max, scaleLinear } from 'd3';
import { boxes, component, gridding } from 'layout-elements/d3.js';
import industries from '../data/industries.data.js';
import { colourKey, fillOf } from '../site/colour-key.js';
import { glide, panel } from './panel.js';

const highest = max(industries, ({ rates }) => max(rates));
const hueOf = (rate) => 230 + (rate / highest) * 170;

export const multiplesKey = colourKey(
  'Highest rate',
  [5, 10, 15, 20, 25].map((rate) => [`${rate}%`, fillOf(hueOf(rate))]),
);

const curve = component('path').render((path, { rates, width, height, duration }) => {
  const { plot } = boxes(
    { orientation: 'vertical', children: ['title', 'plot', 'foot'] },
    { title: { size: '36px' }, foot: { size: '8px' } },
    { width, height },
  );
  const x = scaleLinear([0, rates.length - 1], [8, width - 8]);
  const y = scaleLinear([0, highest], [plot.y + plot.height, plot.y]);
  glide(path, duration).attr('d', area((_, i) => x(i), y(0), y)(rates));
});

const multiple = panel(curve);

export function drawMultiples(svg, { width, height }, mode, duration) {
  const layout = gridding()
    .mode(mode)
    .size([width, height])
    .padding(3)
    .cols(width < 600 ? 2 : 5)
    .valueHeight('peak')
    .sort('peak')
    .sortAsc(false);

  const data = industries.map((industry) => {
    const worst = max(industry.rates);
    return { ...industry, detail: `up to ${worst}%`, hue: hueOf(worst) };
  });
  multiple(svg, layout(data), { duration });
}
