// The visitor's script: the whole library, as the classic script has it, in the site's language.
import '../classic.js';

const { layoutElementsLabels: labels } = globalThis as { layoutElementsLabels?: object };

if (labels) {
  for (const host of document.querySelectorAll('.layout-elements-host'))
    host.setAttribute('data-labels', JSON.stringify(labels));
}
// The style sheet holds each layout's room until now.
document.documentElement.classList.add('layout-elements-ready');
