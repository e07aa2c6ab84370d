import 'layout-elements';
import { render } from 'lit';
import { startJobChooser } from './job-chooser.js';
import { startShowcase } from './showcase.js';
import { tour } from './tour.js';

startJobChooser();
startShowcase();
render(tour, document.querySelector('#tour'));
