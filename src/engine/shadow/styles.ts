import { pendingStyles } from './pending-slots.js';

export const placementStyles =
  /**
   * The frame fills the host's content box, and gives an unsized host its size: 16:9, and through
   * `::before` as wide as it can get. Nothing here makes a stacking context or a containing block
   * for fixed popups.
   */
  `
:host { display: flex; flex-direction: column; min-width: 0; min-height: 0 }
:host([hidden]:not([hidden=until-found i])) { display: none !important }
@supports selector(:popover-open) { :host([popover]:not(:popover-open)) { display: none } }
.frame { position: relative; flex: auto; width: 100%; height: 100%; min-height: 0; aspect-ratio: 16/9 }
.frame::before { content: ''; display: grid; grid-template-columns: minmax(0, 100vw) }
.flows { flex: none; aspect-ratio: auto !important }
.frame > *, .layer > * { position: absolute; box-sizing: border-box }` +
  /**
   * A child's border box is its cell, whatever the page's CSS says. Floating makes a block of an
   * inline child without touching its `display`, which is how the page hides it. A child that is
   * `position: fixed` has left its cell, and is the page's to place.
   */
  `
.frame > slot { display: block }
.frame > :not(.fixed)::slotted(*) { float: left !important; box-sizing: border-box !important; inset: auto !important; place-self: auto !important; margin: 0 !important }
.frame > :not(.fit-width, .fixed)::slotted(*) { width: 100% !important; min-width: 0 !important; max-width: none !important }
.frame > :not(.fit-height, .fixed)::slotted(*) { height: 100% !important; min-height: 0 !important; max-height: none !important }
::slotted(:is(img, video)) { object-fit: cover }
.fixed::slotted(*) { z-index: 2 }
.raised { z-index: 2147483646 }
.frame > .empty { visibility: hidden; overflow: clip }
.frame > .findable { visibility: inherit }` +
  /**
   * WebKit visits every later slot when it removes a float, which makes removing many quadratic. A
   * flex item is a block too, but costs Chromium more on each resize, so only WebKit gets that.
   * It also takes the frame's 16:9 from the host's border box, if the width is a percentage.
   */
  `
@supports (background: -webkit-named-image(i)) {
.frame { width: -webkit-fill-available }
.frame > slot { display: flex }
::slotted(*) { flex: none !important }
}` +
  /** A slot that follows its content is sized by its child, which stretches to the slot's limits. */
  `
.frame > .fit-width { display: flex; width: max-content }
.frame > .fit-height { display: flex; flex-direction: column }
:is(.fit-width, .fit-height)::slotted(*) { flex: auto !important; min-width: 0; min-height: 0 }
.fit-height::slotted(:is(img, video, svg, canvas)) { height: auto }
.stacked > ::slotted(*) { min-height: 1em }` +
  /** A shape clips its cell. */
  `
:is(.clipped, .round) > slot { overflow: clip }
:is(.clipped, .round) ::slotted(:focus-visible) { outline-offset: -2px }
.round > slot, .round > :not(.fixed)::slotted(*) { border-radius: 50% !important }` +
  /**
   * A control comes before its cell in the tab order, yet must paint over it. `order` does that with
   * no `z-index`, which would also lift it through the page's overlays, where the browser can.
   */
  `
.ordered { display: flex; flex-direction: column }
.frame > .layer { position: relative; order: 1; flex: none; height: 0 }
:where(.frame:not(.ordered) > .layer > *) { z-index: 1 }` +
  pendingStyles;

/** Ends the CSS that `server.js` has written for a host. */
export const placedStyles = ':host { --layout-unplaced: initial !important }';

/** In the place of all the above, while a new layout is held back. */
export const unplacedStyles = '.frame { display: none } .pending { display: contents }';
