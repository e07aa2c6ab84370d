<script>
  import 'layout-elements';
  import { mount, unmount } from 'svelte';
  import Post from './Post.svelte';

  const items = Array.from({ length: 10_000 }, (_, id) => ({ id }));

  function renderItem(post, { signal }) {
    const target = document.createElement('div');
    const component = mount(Post, { target, props: post });
    signal.onabort = () => unmount(component);
    return target;
  }
</script>

<grid-layout virtual columns="1" row-height="40" {items} {renderItem}></grid-layout>
