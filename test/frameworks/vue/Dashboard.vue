<script setup lang="ts">
import 'layout-elements/types/vue.js';
import { ref } from 'vue';
import { firstHistory, withEdit } from '../tiles.js';

const history = ref(firstHistory);
</script>

<template>
  <grid-layout
    mode="dashboard"
    columns="4"
    row-height="60"
    movable
    resizable
    controlled
    @layout-edit="history = withEdit(history, $event)"
  >
    <article
      v-for="{ name, x, y, width, height } in history[0]"
      :key="name"
      :data-name="name"
      :data-x="x"
      :data-y="y"
      :data-width="width"
      :data-height="height"
    >
      {{ name }}
    </article>
  </grid-layout>
  <button id="undo" :disabled="history.length < 2" @click="history = history.slice(1)">Undo</button>
</template>
