// All that `chart` means: each kind of chart, the reader's ways into it, and the links between charts.
import '../features/charts/bars/entry.js';
import '../features/charts/chart/entry.js';
import '../features/charts/circles/entry.js';
import '../features/charts/explorer/entry.js';
import '../features/charts/figures/entry.js';
import '../features/charts/filter-group/entry.js';
import '../features/charts/tree/entry.js';
