<script setup lang="ts">
import { layoutStyles } from 'layout-elements/server.js';

const tiles = [{ width: 8 }, { width: 4 }];
const css = layoutStyles('#sales', { mode: 'dashboard', rowHeight: 90, children: tiles });
</script>

<template>
  <component :is="'style'" :innerHTML="css" />
  <grid-layout id="sales" mode="dashboard" row-height="90">
    <p v-for="({ width }, i) in tiles" :key="i" :data-width="width">Tile {{ i }}</p>
  </grid-layout>
</template>
