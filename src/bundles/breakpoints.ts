// Each count of columns may have a saved arrangement, so this entry can open a state too.
import '../features/general/breakpoints/entry.js';
import '../features/shared/state/entry.js';
