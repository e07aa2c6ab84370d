import { extent, interpolateRdYlBu, scaleSequential } from 'd3';
import { boxes, gridding } from 'layout-elements/d3.js';
import years from '../data/weather.data.js';
import { colourKey } from '../site/colour-key.js';

const [coldest, hottest] = extent(years.flatMap(({ months }) => months.flat()));
const colour = scaleSequential([hottest, coldest], interpolateRdYlBu);
const monthName = new Intl.DateTimeFormat('en', { month: 'short' });

export const calendarKey = colourKey(
  'Daily high',
  [0, 10, 20, 30].map((high) => [`${high} °C`, colour(high)]),
);

const within = ({ x, y, width, height }) => gridding().size([width, height]).offset([x, y]);

function drawMonth(context, { highs, index, ...cell }, mode) {
  const { name, days } = boxes(
    { orientation: 'vertical', children: ['name', 'days'] },
    { name: { size: '16px' } },
    cell,
  );
  context.fillStyle = getComputedStyle(context.canvas).color;
  context.fillText(monthName.format(new Date(2012, index)), name.x, name.y + 11);

  const seam = mode === 'grid' ? 0.5 : 0;
  const layout = within(days).mode(mode).cols(7).rows(5);
  for (const day of layout(highs.map((high) => ({ high })))) {
    context.fillStyle = colour(day.high);
    context.fillRect(day.x, day.y, day.width - seam, day.height - seam);
  }
}

export function drawCalendar(canvas, size, mode) {
  canvas.width = size.width * devicePixelRatio;
  canvas.height = size.height * devicePixelRatio;
  const context = canvas.getContext('2d');
  context.scale(devicePixelRatio, devicePixelRatio);
  const { color, fontFamily } = getComputedStyle(canvas);

  const rows = within({ x: 0, y: 0, ...size }).mode('horizontal');
  for (const { year, months, ...row } of rows(years.map((year) => ({ ...year })))) {
    const { label, plot } = boxes(
      { orientation: 'horizontal', children: ['label', 'plot'] },
      { label: { size: '40px' } },
      row,
    );
    context.font = `600 13px ${fontFamily}`;
    context.fillStyle = color;
    context.fillText(year, label.x, label.y + 15);

    context.font = `11px ${fontFamily}`;
    const columns = size.width < 700 ? 6 : 12;
    const cells = within(plot).mode('grid').cols(columns).padding(4);
    for (const month of cells(months.map((highs, index) => ({ highs, index })))) {
      drawMonth(context, month, mode);
    }
  }
}
