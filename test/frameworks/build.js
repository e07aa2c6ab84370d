// Run once, before the tests in this folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { packBuilt } from '../package/install.js';
import { codeBlock } from '../support/code-block.js';
import { blocksUnder } from './manual.js';
import { compile, root } from './project.js';

const examples = { tsx: 'react', vue: 'vue', svelte: 'svelte', ts: 'angular' };

/** Brings in the package, as npm packs it, and the manual's examples. */
function gather() {
  // Through a link, the package's types would look for React and Vue outside this folder.
  const [installed, dist] = [join(root, 'node_modules/layout-elements'), join(root, 'dist')];
  for (const path of [installed, dist]) {
    rmSync(path, { recursive: true, force: true });
    mkdirSync(path);
  }
  execFileSync('tar', ['-xzf', packBuilt(dist), '-C', installed, '--strip-components=1']);
  mkdirSync(join(root, 'dist/docs'), { recursive: true });
  for (const [language, name] of Object.entries(examples)) {
    const code = codeBlock('frameworks.md', language);
    writeFileSync(join(root, `dist/docs/${name}.${language}`), code);
  }
  const board = blocksUnder('frameworks.md', 'A board in your state').tsx;
  writeFileSync(join(root, 'dist/docs/board.tsx'), board);
}

function bundle(outDir, input, ssr) {
  const isCustomElement = (tag) => /^(box|grid)-layout$/.test(tag);
  return build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      vue({ template: { compilerOptions: { isCustomElement } } }),
      svelte({ configFile: false }),
    ],
    build: {
      ssr,
      outDir,
      minify: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}

/** Builds every app for the browser into `dist/client`, and two for Node into `dist/server`. */
async function buildApps() {
  // Only development builds report hydration mismatches, and Lit's own warnings.
  process.env.NODE_ENV = 'development';
  const { status, output } = compile('ngc', 'angular');
  if (status !== 0) throw new Error(output);
  await bundle('dist/client', {
    define: 'define.js',
    'react/start': 'react/start.tsx',
    'react/app': 'react/App.tsx',
    'react/items': 'react/Items.tsx',
    'react/board': 'dist/docs/board.tsx',
    'react/dashboard': 'react/Dashboard.tsx',
    'react/example': 'dist/docs/react.tsx',
    'react/chat': 'apps/Chat.tsx',
    'react/kept': 'apps/Kept.tsx',
    'react/cards': 'apps/Cards.tsx',
    'react/late': 'apps/Late.tsx',
    'react/limited-board': 'apps/Board.tsx',
    'react/rootless': 'apps/Rootless.tsx',
    'react/workspace': 'apps/Workspace.tsx',
    'vue/items': 'vue/Items.vue',
    'svelte/items': 'svelte/Items.svelte',
    'vue/start': 'vue/start.ts',
    'vue/app': 'vue/App.vue',
    'vue/board': 'vue/Board.vue',
    'vue/dashboard': 'vue/Dashboard.vue',
    'vue/example': 'dist/docs/vue.vue',
    'svelte/start': 'svelte/start.js',
    'svelte/app': 'svelte/App.svelte',
    'svelte/board': 'svelte/Board.svelte',
    'svelte/dashboard': 'svelte/Dashboard.svelte',
    'svelte/example': 'dist/docs/svelte.svelte',
    'angular/start': 'dist/ngc/angular/start.js',
    'angular/app': 'dist/ngc/angular/app.js',
    'angular/board': 'dist/ngc/angular/board.js',
    'angular/dashboard': 'dist/ngc/angular/dashboard.js',
    'angular/example': 'dist/ngc/dist/docs/angular.js',
  });
  await bundle(
    'dist/server',
    {
      react: 'react/server.tsx',
      kept: 'react/kept-server.tsx',
      vue: 'vue/server.ts',
      placed: 'placed.js',
    },
    true,
  );
}

gather();
await buildApps();
