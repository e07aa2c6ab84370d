'use client';

import type { LayoutState, LayoutTransferEvent } from 'layout-elements';
import { GridLayout } from 'layout-elements/react.js';
import { useState } from 'react';

export interface Board {
  tiles: { name: string; width: number }[];
  state?: LayoutState;
}

export default function Dashboard({ saved }: { saved: Board }) {
  const [history, setHistory] = useState([saved]);
  const [{ tiles, state }] = history;
  const change = (next: Partial<Board>) => setHistory([{ tiles, state, ...next }, ...history]);
  const add = ({ detail }: LayoutTransferEvent) =>
    change({ tiles: [...tiles, { name: detail.key, width: 2 }], state: detail.state });
  const offered = ['Notes', 'Stock'].filter((name) => !tiles.some((it) => it.name === name));

  return (
    <>
      <button disabled={history.length < 2} onClick={() => setHistory(history.slice(1))}>
        Undo
      </button>
      <GridLayout id="palette" columns={2} rowHeight={40} gap={8} movable palette moveGroup="tiles">
        {offered.map((name) => (
          <div key={name} data-name={name} data-width={2}>
            {name}
          </div>
        ))}
      </GridLayout>
      <GridLayout
        id="tiles"
        mode="dashboard"
        columns={6}
        breakpoints="600px: 2"
        rowHeight={100}
        gap={8}
        movable
        resizable
        controlled
        moveGroup="tiles"
        state={state}
        onLayoutEdit={({ detail }) => change({ state: detail.state })}
        onLayoutTransfer={add}
      >
        {tiles.map(({ name, width }) => (
          <article key={name} data-name={name} data-width={width}>
            {name}
          </article>
        ))}
      </GridLayout>
    </>
  );
}
