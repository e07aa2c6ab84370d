// All that a box layout can use.
import '../features/general/editors/entry.js';
import './base.js';
import '../features/general/animated/entry.js';
import '../features/editing/dockable/entry.js';
import '../features/general/items/entry.js';
import '../features/long-layouts/lazy/entry.js';
import '../features/editing/movable/entry.js';
import '../features/editing/move-group/entry.js';
import '../features/editing/persist/entry.js';
import '../features/editing/resizable/entry.js';
import '../features/long-layouts/virtual/entry.js';
