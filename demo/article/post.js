import { greatest } from 'd3';
import { markup } from '../build/markup.js';
import { bars, circles, figure, mixes } from './figures.js';
import { amount, generation, share } from './generation.js';

const [first, last] = [generation[0], generation.at(-1)];
const overtaking = generation.find(({ renewable, nuclear }) => renewable > nuclear);
const peak = greatest(generation, ({ fossil }) => fossil);
const everyFourth = generation.filter((_, i) => i % 4 === 0);

/** The article, as a content system would serve it. Its numbers come from the data. */
export const post = () => markup`<article class="post">
  <p class="kicker">Energy</p>
  <h1>How renewables narrowed the gap in Iowa</h1>
  <p class="standfirst">In ${first.year} they made ${share(first, 'renewable')} of the state’s
    electricity. By ${last.year} they made ${share(last, 'renewable')}.</p>

  <p>At the start of the century, Iowa ran on fossil fuels. They supplied
    ${amount(first, 'fossil')} of the ${amount(first, 'total')} terawatt-hours that it generated in
    ${first.year}, and renewable sources came a distant third.</p>
  <p>For a few years little changed. Then, in ${overtaking.year}, renewables overtook nuclear power,
    and by ${last.year} their output was ${Math.round(last.renewable / first.renewable)} times what
    it had been.</p>
  ${figure('Electricity from renewables, in terawatt-hours', bars(generation))}

  <h2>A larger share of a larger whole</h2>
  <p>At first the new supply came on top of the old. Generation from fossil fuels did not peak until
    ${peak.year}, at ${amount(peak, 'fossil')} terawatt-hours. By ${last.year} it had fallen to
    ${amount(last, 'fossil')}, and its share from ${share(first, 'fossil')} to
    ${share(last, 'fossil')}.</p>
  ${figure('All generation by source, in terawatt-hours', mixes(everyFourth))}

  <h2>Still in second place</h2>
  <p>Fossil fuels remained the largest source in ${last.year}, the last year of these figures. But
    their lead over renewables, once ${(first.fossil - first.renewable).toFixed(1)} terawatt-hours,
    was down to ${(last.fossil - last.renewable).toFixed(1)}.</p>
  ${figure(`Where the electricity came from in ${last.year}`, circles(last))}
</article>`;
