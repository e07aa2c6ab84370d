/** The name that the page has given an element for screen readers. */
export function ariaNameOf(element: Element): string | undefined {
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const text = ids.map((id) => root.getElementById?.(id)?.textContent).join(' ');
  return (
    text.trim().replace(/\s+/g, ' ') || element.getAttribute('aria-label')?.trim() || undefined
  );
}
