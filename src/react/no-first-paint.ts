/** What `#first-paint` is in a browser, which keeps the server's CSS and has no use for its code. */
export const firstPaintOf = undefined;
