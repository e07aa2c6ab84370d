import { EditorView } from 'codemirror';
import { GridLayout } from 'layout-elements/react.js';

function mount(parent: HTMLDivElement) {
  const view = new EditorView({ parent });
  return () => view.destroy();
}

export default function Rootless() {
  return (
    <GridLayout>
      <div ref={mount} />
    </GridLayout>
  );
}
