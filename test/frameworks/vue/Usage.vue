<script setup lang="ts">
import type { GridLayout } from 'layout-elements';
import { useTemplateRef } from 'vue';

const sales = [{ region: 'EMEA', value: 620 }];
const chart = useTemplateRef<GridLayout>('chart');
</script>

<template>
  <grid-layout ref="chart" class="chart" mode="my-own" @click="chart?.resetState()" />
  <grid-layout :items.prop="sales" :renderItem="(sale) => sale.region" itemKey="region" />
  <grid-layout columns="3" :min-column-width="200" row-height="5rem" value="3" />
  <box-layout :layout="{ children: ['left', 'main'] }" sizes='{"left":{"size":2}}' />
  <box-layout @layout-warning="$event.detail.message.trim()" />
  <grid-layout breakpoints="900px: 6" collision="swap" gravity="none" resize-from="edges" />
  <box-layout controlled palette move-group="tasks" />
  <grid-layout @layout-before-edit="$event.detail.columns ?? $event.preventDefault()" />
  <grid-layout @layout-edit="chart?.setState($event.detail.previous)" />
  <box-layout @layout-transfer="$event.detail.copy || $event.detail.from.focus()" />

  <!-- @vue-expect-error not an orientation -->
  <box-layout orientation="diagonal" />
  <!-- @vue-expect-error only a grid layout has a mode -->
  <box-layout mode="treemap" />
  <!-- @vue-expect-error not a number -->
  <grid-layout columns="many" />
  <!-- @vue-expect-error not a length -->
  <grid-layout :stack-below="true" />
  <!-- @vue-expect-error not an array -->
  <grid-layout :items="sales[0]" />
  <!-- @vue-expect-error a field of another event -->
  <grid-layout @layout-edit="$event.detail.message.trim()" />
  <!-- @vue-expect-error not a collision rule -->
  <grid-layout collision="overlap" />
  <!-- @vue-expect-error not a gravity -->
  <grid-layout gravity="left" />
  <!-- @vue-expect-error not a place to resize from -->
  <grid-layout resize-from="top" />
  <!-- @vue-expect-error breakpoints are text -->
  <grid-layout :breakpoints="{ 900: 6 }" />
  <!-- @vue-expect-error only a grid layout has breakpoints -->
  <box-layout breakpoints="900px: 6" />
  <!-- @vue-expect-error not a name -->
  <grid-layout :move-group="true" />
  <!-- @vue-expect-error not a flag -->
  <grid-layout :controlled="1" />
  <!-- @vue-expect-error a field of an edit -->
  <grid-layout @layout-transfer="chart?.setState($event.detail.previous)" />
  <!-- @vue-expect-error a field of a transfer -->
  <grid-layout @layout-before-edit="$event.detail.from.focus()" />
</template>
