import { InspectorControls, useBlockEditingMode } from '@wordpress/block-editor';
import { createElement } from '@wordpress/element';
import type { ReactNode } from 'react';

/** WordPress has had editing modes since 6.3. */
const useMode = useBlockEditingMode ?? (() => 'default');

/**
 * A block's settings. In a pattern, WordPress 7 shows only those that are said to be content, and
 * those of all its blocks at once.
 */
export function Sidebar({ isActive, children }: { isActive: boolean; children: ReactNode }) {
  const group = useMode() === 'contentOnly' ? 'content' : undefined;
  return (isActive || !group) && <InspectorControls group={group}>{children}</InspectorControls>;
}
