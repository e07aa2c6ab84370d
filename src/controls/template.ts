import { render, type TemplateResult } from 'lit/html.js';
import { create } from '../dom/elements.js';

/** Renders one control's template, and returns its root element for the scene. */
export type RenderControl = (template: TemplateResult) => HTMLElement;

export function controlRenderer(host: Element): RenderControl {
  // The engine would make this layer around the element if it had none.
  const layer = create(host, 'div', { class: 'layer' });
  return (template) => {
    render(template, layer, { creationScope: host.ownerDocument });
    return layer.firstElementChild as HTMLElement;
  };
}
