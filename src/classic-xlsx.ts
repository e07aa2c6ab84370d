import './features/charts/xlsx/entry.js';
