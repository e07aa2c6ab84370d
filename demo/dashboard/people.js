import { groups } from 'd3';
import { render } from 'lit';
import { fillOf } from '../site/colour-key.js';
import { switcher } from '../site/controls.js';
import { changeView, modes, view } from './view.js';
import { countriesIn, hues } from './world.js';

const layout = document.querySelector('#people');

export function showPeople() {
  layout.setAttribute('mode', view.mode);
  layout.items = groups(countriesIn(view), ({ region }) => region).map(([region, countries]) => ({
    name: region,
    children: countries.map(({ country, population }) => ({
      name: country,
      value: population,
      color: fillOf(hues[region]),
    })),
  }));
  render(
    switcher({ label: 'Mode', choices: modes, value: view.mode }, (mode) => changeView({ mode })),
    document.querySelector('#mode'),
  );
}
