import { render, type TemplateResult } from 'lit/html.js';

/** Renders one control's template, always the same one, and returns its root element for the scene. */
export type RenderControl = (template: TemplateResult) => HTMLElement;

/** The root is patched wherever the engine has put it, so the focus in it survives. */
export function controlRenderer(host: Element): RenderControl {
  const creationScope = host.ownerDocument;
  const container = creationScope.createDocumentFragment();
  let root: Element | undefined;
  return (template) => {
    render(template, container, { creationScope });
    root ??= container.removeChild(container.firstElementChild!);
    return root as HTMLElement;
  };
}
