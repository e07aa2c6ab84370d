/** Hears of files that are picked or dropped, and of data that is pasted anywhere on the page. */
export function listenForData({ picker, onFile, onText }) {
  picker.addEventListener('change', () => {
    if (picker.files[0]) onFile(picker.files[0]);
    // Or picking the same file again, after an edit, would be no change.
    picker.value = '';
  });

  const highlight = (isOn) => document.body.classList.toggle('dropping', isOn);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || highlight(false));
  addEventListener('drop', (event) => {
    highlight(false);
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });

  addEventListener('paste', (event) => {
    const { clipboardData, target } = event;
    const text = clipboardData.getData('text/plain');
    // Text comes first, since a spreadsheet also puts a picture of its cells on the clipboard.
    if (!text && clipboardData.files[0]) return onFile(clipboardData.files[0]);
    const isInBox = target.matches('textarea');
    // What is pasted over a selection, or as one line, is an edit of the text.
    const isEdit = isInBox && target.selectionStart < target.selectionEnd;
    const isRows = text.trim().includes('\n') || (!isInBox && /[\t,;]/.test(text));
    if (isEdit || !isRows) return;
    event.preventDefault();
    onText(text);
  });
}
