<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue';

const { id } = defineProps<{ id: number }>();
onMounted(() => dispatchEvent(new Event('mounted')));
onUnmounted(() => dispatchEvent(new Event('unmounted')));
</script>

<template>
  <p>Post {{ id }}</p>
</template>
