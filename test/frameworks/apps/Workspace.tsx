import { EditorView, minimalSetup } from 'codemirror';
import type { LayoutEditEvent, LayoutTabMenuEvent } from 'layout-elements';
import { BoxLayout } from 'layout-elements/react.js';
import { Fragment, useEffect, useRef, useState } from 'react';

const FILES = ['index.js', 'style.css', 'notes.md'];
const LAYOUT = {
  children: [
    { tabs: ['Files'], size: 1 },
    { tabs: [], size: 3, keep: true },
  ],
};

function Editor({ name, onChange }: { name: string; onChange(): void }) {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged }) => docChanged && onChange());
    const extensions = [minimalSetup, listener];
    const view = new EditorView({ parent: parent.current!, root: document, extensions });
    return () => view.destroy();
  }, []);
  return <div ref={parent} data-name={name} data-closable />;
}

export default function Workspace() {
  const [open, setOpen] = useState([FILES[0]]);
  const [unsaved, setUnsaved] = useState<Record<string, boolean>>({});
  const [menu, setMenu] = useState<LayoutTabMenuEvent['detail']>();
  const mark = (name: string, is: boolean) => setUnsaved((all) => ({ ...all, [name]: is }));

  function forgetClosed({ detail: { kind, changes } }: LayoutEditEvent) {
    if (kind === 'close') setOpen(open.filter((name) => name !== changes[0].key));
  }

  function showMenu(event: LayoutTabMenuEvent) {
    if (!open.includes(event.detail.key)) return;
    event.preventDefault();
    setMenu(event.detail);
  }

  return (
    <>
      <BoxLayout
        dockable
        resizable
        layout={LAYOUT}
        style={{ height: 400 }}
        onLayoutEdit={forgetClosed}
        onLayoutTabMenu={showMenu}
      >
        <nav data-name="Files">
          {FILES.map((name) => (
            <button key={name} onClick={() => setOpen([...new Set([...open, name])])}>
              {name}
            </button>
          ))}
        </nav>
        {open.map((name) => (
          <Fragment key={name}>
            <span data-tab-for={name}>
              <span aria-hidden>📄</span> {name} {unsaved[name] && <b title="Unsaved">●</b>}
            </span>
            <Editor name={name} onChange={() => mark(name, true)} />
          </Fragment>
        ))}
      </BoxLayout>
      {menu && (
        <menu style={{ position: 'fixed', left: menu.x, top: menu.y, margin: 0, padding: 0 }}>
          <button
            autoFocus
            onBlur={() => setMenu(undefined)}
            onClick={() => (mark(menu.key, false), setMenu(undefined))}
          >
            Save {menu.key}
          </button>
        </menu>
      )}
    </>
  );
}
