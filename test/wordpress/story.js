// One site, and one story: each test goes on from the one before.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe } from 'node:test';
import { launchChromium } from '../support/chromium.js';
import { authoring } from './authoring.js';
import { basics, switchingOff } from './basics.js';
import { keeping } from './keeping.js';
import { startWordPress } from './site.js';
import { canvasOf, expectTexts, openEditor, paste, select, tabFor } from './visit.js';
import { visiting } from './visiting.js';

/** Runs every test on the WordPress in the folder `source`. The first of `themes` is its default. */
export function story(name, source, themes) {
  describe(`the plugin on ${name}`, { timeout: 1_200_000 }, () => {
    const errors = [];
    let browser;
    const stage = {
      themes,
      tab: async (user) =>
        (await tabFor(browser, stage.site, user)).on('pageerror', ({ message }) =>
          errors.push(message),
        ),
      newPost: () => openEditor(stage.author, `${stage.site.url}/wp-admin/post-new.php`),
      reopen: (id) =>
        openEditor(stage.author, `${stage.site.url}/wp-admin/post.php?action=edit&post=${id}`),
      canvas: () => canvasOf(stage.author),
      contentOf: (id) => stage.site.php(`echo get_post(${id})->post_content;`),
      edited: () =>
        stage.author.evaluate(() => window.wp.data.select('core/editor').getEditedPostContent()),
      insert: (name, attributes = {}) =>
        stage.author.evaluate(
          (name, attributes) =>
            window.wp.data
              .dispatch('core/block-editor')
              .insertBlock(window.wp.blocks.createBlock(name, attributes)),
          name,
          attributes,
        ),

      shows: async (texts, nth) => expectTexts(await stage.canvas(), texts, nth),

      /** Pastes with the nth chart selected as a whole. */
      async pasteOnChart(rows, nth = 0) {
        await select(stage.author, 'chart', nth);
        const frame = await stage.canvas();
        await (await frame.waitForSelector('.wp-block-layout-elements-chart.is-selected')).focus();
        await paste(frame, rows);
      },

      async startWith(rows) {
        await stage.newPost();
        await stage.insert('layout-elements/chart');
        await stage.pasteOnChart(rows);
      },

      async insertPattern() {
        const { author } = stage;
        await stage.newPost();
        await author.locator('[class*="__inserter-toggle"]').click();
        await author.locator('.block-editor-inserter__search input').fill('Dashboard');
        await author
          .locator('.block-editor-block-patterns-list__item-title::-p-text(Dashboard)')
          .click();
        await stage.shows(['Coffee 640', 'Tea 480', 'Cocoa 160'], 1);
      },

      /** Posts as the Author, and so through WordPress's filters. */
      postOf: (content) =>
        Number(
          stage.site.php(`wp_set_current_user(get_user_by('login', 'author')->ID);
          echo wp_insert_post(wp_slash(['post_status' => 'publish', 'post_title' => 'Post', 'post_content' => base64_decode('${Buffer.from(content).toString('base64')}')]));`),
        ),

      async visit(id, width = 1400) {
        const page = await stage.tab();
        await page.setViewport({ width, height: 900 });
        await page.goto(`${stage.site.url}/?p=${id}`);
        return page;
      },
    };

    before(async () => {
      stage.site = await startWordPress(source, themes[0]);
      browser = await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
      [stage.admin, stage.author] = [await stage.tab('admin'), await stage.tab('author')];
    });
    afterEach(async () => {
      for (const context of browser.browserContexts().slice(3)) await context.close();
      assert.deepEqual(errors.splice(0), []);
    });
    after(async () => {
      await browser?.close();
      await stage.site?.stop();
    });

    for (const chapter of [basics, authoring, keeping, visiting, switchingOff]) chapter(stage);
  });
}
