import { GridLayout } from 'layout-elements/react.js';
import 'layout-elements/types/react.js';
import { useState, type ReactNode } from 'react';

declare global {
  var isBare: boolean | undefined;
  var answers: boolean | undefined;
}

interface ListProps {
  id: string;
  children: ReactNode;
  take(event: CustomEvent<{ key: string }>): void;
}

function List({ id, children, take }: ListProps) {
  const shared = { id, children, columns: 1, movable: true, persist: id, style: { height: 150 } };
  return globalThis.isBare ? (
    <grid-layout {...shared} row-height={50} move-group="cards" onlayout-transfer={take} />
  ) : (
    <GridLayout {...shared} rowHeight={50} moveGroup="cards" onLayoutTransfer={take} />
  );
}

/** A board that does not say `controlled`. A card's button removes it. */
export default function Cards() {
  const [cards, setCards] = useState(['a', 'b'].map((name) => ({ name, list: 'todo' })));
  const move = (name: string, list: string) =>
    setCards(cards.map((card) => (card.name === name ? { name, list } : card)));
  return ['todo', 'done'].map((id) => (
    <List key={id} id={id} take={({ detail }) => globalThis.answers && move(detail.key, id)}>
      {cards
        .filter(({ list }) => list === id)
        .map(({ name }) => (
          <article key={name} data-name={name}>
            <button onClick={() => move(name, 'bin')}>{name}</button>
          </article>
        ))}
    </List>
  ));
}
