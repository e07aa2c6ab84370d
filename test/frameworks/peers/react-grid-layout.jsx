// A responsive react-grid-layout dashboard that saves every edit.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Responsive, useContainerWidth } from 'react-grid-layout';
import 'react-grid-layout/css/styles.css';

const root = document.querySelector('main');
const lg = [
  { i: 'sales', x: 0, y: 0, w: 4, h: 2, maxW: 6, maxH: 3 },
  { i: 'visits', x: 4, y: 0, w: 3, h: 2, minW: 3, minH: 2, maxH: Infinity },
  { i: 'clock', x: 7, y: 0, w: 1, h: 1 },
  { i: 'notes', x: 0, y: 2, w: 5, h: 1 },
  { i: 'pinned', x: 10, y: 3, w: 2, h: 1, static: root.dataset.pinned === 'true' },
];

function Dashboard() {
  const { width, containerRef } = useContainerWidth();
  const [layouts, setLayouts] = useState({ lg });
  function save(_, layouts) {
    setLayouts(layouts);
    localStorage.setItem('layout', JSON.stringify(layouts.lg));
    localStorage.setItem('layouts', JSON.stringify(layouts));
  }
  return (
    <div ref={containerRef}>
      <Responsive width={width} layouts={layouts} rowHeight={30} onLayoutChange={save}>
        {lg.map(({ i }) => (
          <div key={i} data-name={i} />
        ))}
      </Responsive>
    </div>
  );
}

createRoot(root).render(<Dashboard />);
