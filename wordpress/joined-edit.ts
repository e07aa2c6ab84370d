import { useDispatch } from '@wordpress/data';

/** Gives the function that changes a block as part of the last edit, so that one undo takes back both. */
export function useJoinedEdit(): (clientId: string, changes: object) => void {
  const actions = useDispatch('core/block-editor');
  return (clientId, changes) => {
    actions.__unstableMarkNextChangeAsNotPersistent();
    actions.updateBlockAttributes(clientId, changes);
    // WordPress 6.1 makes it a step after all at whatever its store does next, unless that is joined too.
    actions.__unstableMarkNextChangeAsNotPersistent();
    actions.__unstableMarkLastChangeAsPersistent();
  };
}
