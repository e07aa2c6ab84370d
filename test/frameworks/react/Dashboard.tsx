import 'layout-elements/types/react.js';
import { useState } from 'react';
import { firstHistory, withEdit } from '../tiles.js';

export default function Dashboard() {
  const [history, setHistory] = useState(firstHistory);
  return (
    <>
      <grid-layout
        mode="dashboard"
        columns={4}
        row-height={60}
        movable
        resizable
        controlled
        onlayout-edit={(event) => setHistory((history) => withEdit(history, event))}
      >
        {history[0].map(({ name, x, y, width, height }) => (
          <article
            key={name}
            data-name={name}
            data-x={x}
            data-y={y}
            data-width={width}
            data-height={height}
          >
            {name}
          </article>
        ))}
      </grid-layout>
      <button id="undo" disabled={history.length < 2} onClick={() => setHistory(history.slice(1))}>
        Undo
      </button>
    </>
  );
}
