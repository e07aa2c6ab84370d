import { after, describe } from 'node:test';
import { article } from './pages/article.js';
import { board } from './pages/board.js';
import { chart } from './pages/chart.js';
import { d3 } from './pages/d3.js';
import { dashboard } from './pages/dashboard.js';
import { everyPage } from './pages/every-page.js';
import { examples } from './pages/examples.js';
import { flights } from './pages/flights.js';
import { front } from './pages/front.js';
import { gallery } from './pages/gallery.js';
import { jobs } from './pages/jobs.js';
import { linked } from './pages/linked.js';
import { links } from './pages/links.js';
import { manual } from './pages/manual.js';
import { palette } from './pages/palette.js';
import { playground } from './pages/playground.js';
import { workspace } from './pages/workspace.js';
import { browse, serveBuiltSite } from './site.js';

// One build and one browser serve the tests of all the pages.
const site = await serveBuiltSite();
const browser = await browse(site.url);
const suites = {
  everyPage,
  links,
  front,
  jobs,
  examples,
  chart,
  gallery,
  playground,
  workspace,
  dashboard,
  palette,
  board,
  article,
  d3,
  flights,
  linked,
  manual,
};

describe('the built demo', () => {
  after(() => Promise.all([browser.close(), site.close()]));
  for (const [name, suite] of Object.entries(suites)) describe(name, () => suite(browser.visit));
});
