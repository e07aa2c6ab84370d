<script>
  import { firstHistory, withEdit } from '../tiles.js';

  let history = $state(firstHistory);
</script>

<grid-layout
  mode="dashboard"
  columns="4"
  row-height="60"
  movable
  resizable
  controlled
  onlayout-edit={(event) => (history = withEdit(history, event))}
>
  {#each history[0] as { name, x, y, width, height } (name)}
    <article data-name={name} data-x={x} data-y={y} data-width={width} data-height={height}>
      {name}
    </article>
  {/each}
</grid-layout>
<button id="undo" disabled={history.length < 2} onclick={() => (history = history.slice(1))}>
  Undo
</button>
