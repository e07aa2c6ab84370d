// All that `resizable` means: splitters between boxes, and handles on a dashboard's tiles.
import '../features/editing/resizable/entry.js';
import '../features/with-modes/tile-resizing/entry.js';
