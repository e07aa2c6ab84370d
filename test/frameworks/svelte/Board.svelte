<script>
  import { firstColumns, withDrop } from '../columns.js';

  let columns = $state(firstColumns);
  const move = (to, drop) => (columns = withDrop(columns, to, drop));
</script>

<box-layout gap="20" style="height: 300px">
  {#each columns as { title, cards } (title)}
    <grid-layout
      aria-label={title}
      mode="masonry"
      columns="1"
      gap="8"
      movable
      controlled
      move-group="cards"
      onlayout-edit={(event) => move(title, event.detail.changes[0])}
      onlayout-transfer={(event) => move(title, event.detail)}
    >
      {#each cards as card (card)}
        <article data-name={card}><button data-handle>{card}</button></article>
      {/each}
    </grid-layout>
  {/each}
</box-layout>
