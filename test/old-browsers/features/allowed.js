/** Features that a promised browser lacks, each with the reason why `src` may use it unguarded. */
export const allowed = {
  'api.CanvasRenderingContext2D.font': 'Safari only leaves the weight out when it is read back.',
  'api.CustomElementRegistry.get':
    'Safari lacks only customized built-in elements, which are not used.',
  'api.Element.auxclick_event': 'Without it a tab still closes by its button and by Delete.',
  'api.Element.ariaControlsElements':
    "Without it the write does nothing, and a splitter still has its pane's name. No id can cross a shadow root instead.",
  'api.Element.beforematch_event': 'A browser without it never finds a hidden child.',
  'api.Element.touchend_event': 'Safari on a Mac has no touch screen. On iOS it has the event.',
  'api.Element.touchmove_event': 'Safari on a Mac has no touch screen. On iOS it has the event.',
  'api.FontFaceSet.loadingdone_event': 'For Safari, `fonts.ready` is awaited too.',
  'api.HTMLCanvasElement.getContext.2d_context.options_willReadFrequently_parameter':
    'Only a hint.',
  'api.Window.devicePixelRatio':
    'Safari leaves page zoom out of it, which affects only the rounding of edges.',
  'css.at-rules.media.scripting':
    'Without it and without JavaScript, a prerendered page shows only the panels in front.',
  'css.properties.content-visibility': 'Without it `lazy` saves nothing, and shows the same.',
  'css.properties.content-visibility.auto': 'Without it `lazy` saves nothing, and shows the same.',
  'css.properties.content-visibility.hidden': 'Only a saving: `visibility` hides the panel too.',
  'css.properties.content.alt_text': 'A plain `content` comes first, as the fallback.',
  'css.properties.forced-color-adjust': 'Safari never forces colours.',
  'css.properties.forced-color-adjust.none': 'Safari never forces colours.',
  'css.properties.mask-image': 'Always written beside its `-webkit-` form.',
  'css.properties.print-color-adjust': 'Always written beside its `-webkit-` form.',
  'css.properties.print-color-adjust.exact': 'Always written beside its `-webkit-` form.',
  'css.properties.scrollbar-width': 'Always written beside `::-webkit-scrollbar`.',
  'css.properties.scrollbar-width.none': 'Always written beside `::-webkit-scrollbar`.',
  'css.properties.user-select': 'Always written and read beside `-webkit-user-select`.',
  'css.properties.zoom': 'Only read, and taken as 1 where it is missing.',
  'css.selectors.popover-open': 'Only asked of a browser that has `showPopover`.',
  'css.types.round': 'Prerendered only inside `@supports`, after the same rules without it.',
};
