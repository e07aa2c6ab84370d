<script setup lang="ts">
import 'layout-elements/types/vue.js';
import { ref } from 'vue';
import { firstColumns, withDrop, type Drop } from '../columns.js';

const columns = ref(firstColumns);
const move = (to: string, drop: Drop) => (columns.value = withDrop(columns.value, to, drop));
</script>

<template>
  <box-layout gap="20" style="height: 300px">
    <grid-layout
      v-for="{ title, cards } in columns"
      :key="title"
      :aria-label="title"
      mode="masonry"
      columns="1"
      gap="8"
      movable
      controlled
      move-group="cards"
      @layout-edit="move(title, $event.detail.changes[0])"
      @layout-transfer="move(title, $event.detail)"
    >
      <article v-for="card in cards" :key="card" :data-name="card">
        <button data-handle>{{ card }}</button>
      </article>
    </grid-layout>
  </box-layout>
</template>
