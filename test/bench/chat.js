import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { ms, table, times } from './report.js';
import { inChromium } from './stage.js';
import { interleave } from './statistics.js';

const [FRAMES, STEP] = [60, 100];

/** It takes React and react-virtuoso from `npm ci --prefix test/frameworks`. */
function bundle() {
  const frameworks = resolve(import.meta.dirname, '../frameworks');
  return buildSync({
    entryPoints: [`${frameworks}/peers/chats.jsx`],
    alias: { 'layout-elements/react.js': resolve('dist/react.js') },
    nodePaths: [`${frameworks}/node_modules`],
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
  }).outputFiles[0].text;
}

export function chat() {
  const files = {
    '/': '<!doctype html><body style="margin: 0"><script src="/chats.js"></script>',
    '/chats.js': bundle(),
  };
  return inChromium(
    async ({ play, time, clear }) => {
      const scroll = (name, count) => async () => {
        await clear();
        await play('mountChat', name, count);
        return { frame: (await time('scrollChat', FRAMES, STEP)) / FRAMES };
      };
      const rows = [];
      for (const count of [1000, 100_000]) {
        const { own, peer } = await interleave(
          { own: scroll('layout-elements', count), peer: scroll('react-virtuoso', count) },
          { rounds: 5, warmUp: 1 },
        );
        rows.push([
          count.toLocaleString('en'),
          ms(own.frame),
          ms(peer.frame),
          times(own.frame / peer.frame),
        ]);
      }
      table(
        'A scroll frame of a chat of React components',
        ['messages', 'layout-elements', 'react-virtuoso', 'ratio'],
        rows,
      );
    },
    { files },
  );
}
