import { after, describe } from 'node:test';
import { article } from './pages/article.js';
import { chart } from './pages/chart.js';
import { d3 } from './pages/d3.js';
import { dashboard } from './pages/dashboard.js';
import { everyPage } from './pages/every-page.js';
import { flights } from './pages/flights.js';
import { front } from './pages/front.js';
import { gallery } from './pages/gallery.js';
import { playground } from './pages/playground.js';
import { browse, serveBuiltSite } from './site.js';

// One build and one browser serve the tests of all the pages.
const site = await serveBuiltSite();
const browser = await browse(site.url);
const suites = { everyPage, front, chart, gallery, playground, dashboard, article, d3, flights };

describe('the built demo', () => {
  after(() => Promise.all([browser.close(), site.close()]));
  for (const [name, suite] of Object.entries(suites)) describe(name, () => suite(browser.visit));
});
