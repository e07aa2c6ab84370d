// All that `items-from` means: the data, the reader's choice of it, and the author's warnings.
import '../features/charts/chooser/entry.js';
import '../features/charts/data-warnings/entry.js';
