import { render, type TemplateResult } from 'lit/html.js';

/**
 * Returns a function that renders one template, again and again, and gives its root element. That
 * element stays the same, so the engine can put it anywhere and the focus in it survives.
 */
export function templateRoot(host: Element): (template: TemplateResult) => HTMLElement {
  const creationScope = host.ownerDocument;
  const container = creationScope.createDocumentFragment();
  let root: Element | undefined;
  return (template) => {
    render(template, container, { creationScope });
    root ??= container.removeChild(container.firstElementChild!);
    return root as HTMLElement;
  };
}
