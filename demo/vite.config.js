import { join } from 'node:path';
import { defineConfig } from 'vite';
import { dataModules } from './build/data-modules.js';
import { includes } from './build/includes.js';
import { prerendered } from './build/prerendered.js';
import { read } from './build/project.js';
import { publishedFiles } from './build/published-files.js';
import { strikesCsv } from './data/strikes.js';
import { jobs } from './home/jobs.js';
import { manualFiles } from './manual/manual.js';
import { pages } from './site/pages.js';
import { SCRIPT, withScriptAt } from './site/whole-page.js';

const scripts = [SCRIPT, 'layout-elements-xlsx.min.js'].map((name) => [
  name,
  () => read(`dist/${name}`),
]);

const withIcon = (page) => page.replace('<title>', '<link rel="icon" href="../site/logo.svg" />$&');

const jobPages = jobs.map(({ name }) => [
  `jobs/${name}.html`,
  () => withIcon(withScriptAt(`../${SCRIPT}`, String(read(`demo/jobs/${name}.html`)))),
]);

export default defineConfig({
  // Relative addresses let the built site work from any folder.
  base: './',
  appType: 'mpa',
  plugins: [
    dataModules(),
    includes(),
    prerendered(),
    publishedFiles(new Map([...scripts, ...jobPages, ...manualFiles, ['strikes.csv', strikesCsv]])),
  ],
  // Without the `development` condition, Lit prints no warning about its dev mode.
  resolve: { conditions: ['module', 'browser'] },
  build: {
    // The 100,000 flights are one large module, which only their own page loads.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { input: pages.map(({ file }) => join(import.meta.dirname, file)) },
  },
});
