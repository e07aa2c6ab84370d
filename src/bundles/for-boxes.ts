// All that a box layout can use.
import './base.js';
import '../features/animated/entry.js';
import '../features/dockable/entry.js';
import '../features/items/entry.js';
import '../features/lazy/entry.js';
import '../features/movable/entry.js';
import '../features/move-group/entry.js';
import '../features/persist/entry.js';
import '../features/resizable/entry.js';
import '../features/virtual/entry.js';
