// What a server makes of the components that write their own first paint.
import { render } from 'svelte/server';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import InSvelte from './svelte/Placed.svelte';
import InVue from './vue/Placed.vue';

export const vue = () => renderToString(createSSRApp(InVue));
export const svelte = () => render(InSvelte).body;
