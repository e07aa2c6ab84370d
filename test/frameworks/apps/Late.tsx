import { GridLayout } from 'layout-elements/react.js';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';

/** Writes into itself the size that it had in each of its mount effects. */
function Tile() {
  const tile = useRef<HTMLDivElement>(null);
  const note = (field: string) => () => {
    const { dataset, offsetWidth, offsetHeight } = tile.current!;
    dataset[field] ??= `${offsetWidth}×${offsetHeight}`;
  };
  useLayoutEffect(note('inLayoutEffect'), []);
  useEffect(note('inEffect'), []);
  return <div ref={tile} />;
}

export default function Late() {
  const [isAdded, setAdded] = useState(false);
  return (
    <>
      <button onClick={() => setAdded(true)}>Add</button>
      <GridLayout columns={2} rowHeight={50}>
        <div />
        {isAdded && <Tile />}
      </GridLayout>
    </>
  );
}
