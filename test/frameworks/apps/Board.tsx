import { BoxLayout, GridLayout } from 'layout-elements/react.js';
import { useState } from 'react';

export default function Board() {
  const [columns, setColumns] = useState([
    { title: 'To do', limit: Infinity, cards: ['Copy', 'Photos', 'Prices'] },
    { title: 'Doing', limit: 2, cards: ['Logo'] },
    { title: 'Done', limit: Infinity, cards: [] },
  ]);

  function move(to: string, { key, index = 0 }: { key: string; index?: number }) {
    setColumns((columns) =>
      columns.map((column) => {
        const cards = column.cards.filter((card) => card !== key);
        if (column.title === to) cards.splice(index, 0, key);
        return { ...column, cards };
      }),
    );
  }

  return (
    <BoxLayout gap={20} style={{ height: 300 }}>
      {columns.map(({ title, limit, cards }) => (
        <GridLayout
          key={title}
          aria-label={title}
          mode="masonry"
          columns={1}
          gap={8}
          movable
          controlled
          moveGroup="cards"
          onLayoutEdit={({ detail }) => move(title, detail.changes[0])}
          onLayoutTransferOver={(event) => cards.length >= limit && event.preventDefault()}
          onLayoutTransfer={({ detail }) => move(title, detail)}
        >
          {cards.map((card) => (
            <article key={card} data-name={card}>
              <button data-handle>{card}</button>
            </article>
          ))}
        </GridLayout>
      ))}
    </BoxLayout>
  );
}
