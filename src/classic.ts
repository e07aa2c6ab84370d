import { registerMode } from './core/register-mode.js';
import { BoxLayout, define, GridLayout } from './elements.js';
import { layoutOf, watchDocument } from './elements/plain-div.js';

const library = { BoxLayout, GridLayout, define, layoutOf, registerMode };
const scope = globalThis as { LayoutElements?: Partial<typeof library> };

// The first copy on a page runs the layouts, so the global must stay that copy's.
if (!scope.LayoutElements?.layoutOf) {
  scope.LayoutElements = library;
  define();
  watchDocument(document);
}
