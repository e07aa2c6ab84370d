<script>
  import { layoutStyles } from 'layout-elements/server.js';

  const tiles = [{ width: 8 }, { width: 4 }];
  const css = layoutStyles('#sales', { mode: 'dashboard', rowHeight: 90, children: tiles });
</script>

{@html `<style>${css}</style>`}
<grid-layout id="sales" mode="dashboard" row-height="90">
  {#each tiles as { width }, i (i)}<p data-width={width}>Tile {i}</p>{/each}
</grid-layout>
