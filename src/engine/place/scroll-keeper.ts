/** Moving a slot rebuilds its child's boxes, and Firefox and WebKit then forget how it was scrolled. */
export class ScrollKeeper {
  readonly #visited = new Set<Element>();
  readonly #positions: [element: Element, left: number, top: number][] = [];

  /** Notes the scroll positions of everything inside `host`, shadow roots included. */
  note(host: Element): void {
    if (this.#visited.has(host)) return;
    const roots: ParentNode[] = [host];
    for (const root of roots) {
      for (const element of root.querySelectorAll('*')) {
        const { scrollLeft, scrollTop, shadowRoot } = element;
        if (scrollLeft || scrollTop) this.#positions.push([element, scrollLeft, scrollTop]);
        if (!shadowRoot) continue;
        roots.push(shadowRoot);
        this.#visited.add(element);
      }
    }
    this.#visited.add(host);
  }

  restore(): void {
    for (const [element, left, top] of this.#positions) {
      element.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
