import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { install, packBuilt } from '../package/install.js';
import { codeBlock } from '../support/code-block.js';
import { serve } from '../support/serve.js';
import { browsers } from './browsers.js';

const PACKAGE = '/node_modules/layout-elements/';
const example = codeBlock('../README.md', 'html');
// An example names the script either from a user's project or from the package's own folder.
const home = example.includes('node_modules/') ? '/' : PACKAGE;

const START = '<!doctype html><script src="/page-faults.js"></script>';
const budget = {
  body: readFileSync(new URL('../../docs/images/budget.csv', import.meta.url)),
  headers: { 'content-type': 'text/csv' },
};
const routes = {
  '/budget.csv': budget,
  [`${home}budget.csv`]: budget,
  '/page-faults.js': readFileSync(new URL('page-faults.js', import.meta.url), 'utf8'),
  [`${home}example`]: START + example,
  '/broken': `${START}<script src="${PACKAGE}dist/layout-elements.min.js"></script>
    <box-layout><a>Shown</a><b data-size="0px"></b></box-layout><grid-layout></grid-layout>
    <script>console.error('Logged')</script>`,
};

describe("the README's first example, from the packed tarball", () => {
  const scratch = mkdtempSync(join(tmpdir(), 'layout-elements-'));
  let server;
  before(async () => {
    const tarball = packBuilt(scratch);
    const project = join(scratch, 'project');
    install(project, tarball);
    server = await serve(routes, project);
  });
  after(async () => {
    await server?.close();
    rmSync(scratch, { recursive: true });
  });

  for (const [name, start] of Object.entries(browsers)) {
    it(`shows its cells in ${name}`, async (t) => {
      const { visit, close } = await start();
      t.after(close);
      assert.deepEqual(await visit(`${server.url}${home}example`, 'pageFaults(300)'), []);
      // An empty list means something only if this browser can report faults.
      assert.deepEqual(await visit(`${server.url}/broken`, 'pageFaults(0)'), [
        'Logged',
        'b does not show',
        'grid-layout has no cell',
      ]);
    });
  }
});
