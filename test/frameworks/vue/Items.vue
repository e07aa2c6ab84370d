<script setup lang="ts">
import 'layout-elements';
import 'layout-elements/types/vue.js';
import { h, render } from 'vue';
import Post from './Post.vue';

const posts = Array.from({ length: 10_000 }, (_, id) => ({ id }));

function renderItem(post: { id: number }, cell: { element: Element; signal: AbortSignal }) {
  render(h(Post, post), cell.element);
  cell.signal.onabort = () => render(null, cell.element);
}
</script>

<template>
  <grid-layout virtual :columns="1" :row-height="40" :items="posts" :renderItem="renderItem" />
</template>
