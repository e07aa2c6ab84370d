// Decides where WordPress's steps of undo begin and end.
import { store as blockEditor } from '@wordpress/block-editor';
import { useDispatch } from '@wordpress/data';

/** Every supported WordPress has these, but the types leave unstable actions out. */
interface UndoActions {
  __unstableMarkLastChangeAsPersistent(): void;
  __unstableMarkNextChangeAsNotPersistent(): void;
}

type Edit = (clientId: string, changes: object) => void;

function useActions() {
  const actions = useDispatch(blockEditor);
  return actions as typeof actions & UndoActions;
}

/** Changes a block as part of the last edit, so that one undo takes back both. */
export function useJoinedEdit(): Edit {
  const actions = useActions();
  return (clientId, changes) => {
    actions.__unstableMarkNextChangeAsNotPersistent();
    actions.updateBlockAttributes(clientId, changes);
    // WordPress 6.1 makes it a step after all at whatever its store does next, unless that is joined too.
    actions.__unstableMarkNextChangeAsNotPersistent();
    actions.__unstableMarkLastChangeAsPersistent();
  };
}

/** Changes a block in a step of its own. WordPress would join it to that block's last edit, as it does typing. */
export function useSeparateEdit(): Edit {
  const actions = useActions();
  return (clientId, changes) => {
    actions.__unstableMarkLastChangeAsPersistent();
    actions.updateBlockAttributes(clientId, changes);
  };
}
