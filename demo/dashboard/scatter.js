import { line, scaleSqrt } from 'd3';
import { svg } from 'lit';
import { plot } from './plot.js';
import { view } from './view.js';
import { countriesIn, formats, historyOf, hues } from './world.js';

const pastOfFollowed = () => historyOf(view).filter(({ year }) => year <= view.year);

function marks(x, y, { width, height }) {
  const radius = scaleSqrt([0, 1.3e9], [2, Math.max(2, Math.min(width, height) / 13)]);
  const countries = countriesIn(view);
  const followed = countries.find(({ country }) => country === view.country);
  const trail = line(
    ({ fertility }) => x(fertility),
    ({ life }) => y(life),
  );

  const bubble = ({ country, region, population, life, fertility }) => svg`
    <circle class="bubble" style="--hue: ${hues[region]}"
      cx=${x(fertility)} cy=${y(life)} r=${radius(population)}>
      <title>${country}: ${formats.life(life)} years, ${formats.fertility(fertility)} births</title>
    </circle>`;

  // The name goes where the trail begins, on the side that has room.
  const follow = ([{ country, year, life, fertility }]) => svg`
    <path class="followed" d=${trail(pastOfFollowed())} />
    <circle class="followed ring" cx=${x(followed.fertility)} cy=${y(followed.life)}
      r=${radius(followed.population) + 2} />
    <text class="name" x=${x(fertility)} y=${y(life) + 15}
      text-anchor=${fertility > 4.5 ? 'end' : 'start'}>${country}, ${year}</text>`;

  return svg`
    <text x=${width} y="12" text-anchor="end">↑ life expectancy, in years</text>
    <text x=${width} y=${height - 24} text-anchor="end">births per woman →</text>
    ${countries.map(bubble)} ${followed && follow(pastOfFollowed())}`;
}

export const showScatter = plot(document.querySelector('#scatter'), {
  label: 'Scatter plot of each country’s life expectancy against its births per woman',
  across: [0.6, 8.6],
  records: () => [...countriesIn(view), ...pastOfFollowed()],
  marks,
});
