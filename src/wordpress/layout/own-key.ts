import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';

export const newKey = () => `layout-elements-${Math.random().toString(36).slice(2, 10)}`;

/** The Layout blocks in the order that they came. Those of a preview are in a store of their own. */
const arrivals = new Set<string>();

/** A copy of a Layout gets a key of its own, or a visitor who arranged one would arrange both. */
export function useOwnKey(
  clientId: string,
  key: string | undefined,
  setKey: (key: string) => void,
): void {
  const store = useSelect('core/block-editor');
  useEffect(() => {
    const all = [...arrivals.add(clientId)];
    const earlier = all.slice(0, all.indexOf(clientId));
    if (key && earlier.some((id) => store.getBlock(id)?.attributes.persist === key))
      setKey(newKey());
  }, [clientId, key]);
}
