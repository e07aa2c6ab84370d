// Runs inside the sandboxed frame, and tells the playground what went wrong.
addEventListener('layout-warning', ({ detail }) => parent.postMessage(detail.message, '*'));
addEventListener('error', ({ message }) => {
  // Chrome says this in any frame that an observer of the outer page resizes, whatever its markup.
  if (!message.startsWith('ResizeObserver loop')) parent.postMessage(message, '*');
});
