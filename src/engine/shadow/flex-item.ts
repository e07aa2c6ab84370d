import { ancestorsOf, create, styleOf } from '../../dom/elements.js';

/** The least that an overfull flex row or column leaves of a host, in pixels. */
const LEAST_WIDTH = 240;
const LEAST_HEIGHT = 96;

const witnesses = new WeakMap<Element, Element>();

/** The host's size as the page wrote it. Its own computed style would give the pixels in use. */
function statedSize(host: Element): CSSStyleDeclaration {
  if (!witnesses.has(host)) {
    const witness = create(host, 'div');
    witness.style.cssText = 'display:none;width:inherit;height:inherit;max-height:inherit';
    witnesses.set(host, host.shadowRoot!.appendChild(witness));
  }
  return styleOf(witnesses.get(host)!);
}

export function hasNaturalHeight(host: Element): boolean {
  const { height, maxHeight } = statedSize(host);
  return height === 'auto' && maxHeight === 'none';
}

/**
 * The declarations that an unsized host needs as a flex item. It asks for all the width there is,
 * so in a row it must be the one to give way; and in neither direction may it give way to nothing.
 * CSS cannot say this by itself, since a host with a size of its own must keep that.
 */
export function flexItemStyles(host: Element, naturalHeight: () => number): string {
  for (const parent of ancestorsOf(host)) {
    const { display, flexDirection } = styleOf(parent);
    if (display === 'contents') continue;
    if (!display.endsWith('flex')) break;
    if (flexDirection.startsWith('column')) {
      if (!hasNaturalHeight(host)) break;
      return `min-height:${Math.min(LEAST_HEIGHT, Math.floor(naturalHeight()) || 0)}px;`;
    }
    if (statedSize(host).width !== 'auto' || styleOf(host).flexBasis !== 'auto') break;
    const share = 100 / (parent.childElementCount + 1);
    return `flex-shrink:1e6;min-width:min(${share}%,${LEAST_WIDTH}px);`;
  }
  return '';
}
