<script>
  import { onDestroy } from 'svelte';

  const { id } = $props();
  dispatchEvent(new Event('mounted'));
  onDestroy(() => dispatchEvent(new Event('unmounted')));
</script>

<p>Post {id}</p>
