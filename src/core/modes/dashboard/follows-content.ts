import type { LayoutNode } from '../../node.js';

/** Whether a tile takes the rows that its content needs: it asks to, and nobody has resized it. */
export function followsContent({ autoHeight, height }: LayoutNode): boolean {
  return !!autoHeight && height == null;
}
