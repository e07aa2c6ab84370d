import Dashboard, { type Board } from '../Dashboard';

// As a database would give it: the visitor has swapped the first two tiles.
const saved: Board = {
  tiles: [
    { name: 'Sales', width: 4 },
    { name: 'Visits', width: 2 },
    { name: 'Orders', width: 3 },
  ],
  state: {
    version: 1,
    children: { Sales: { x: 2, y: 0 }, Visits: { x: 0, y: 0 }, Orders: { x: 0, y: 1 } },
  },
};

export default function Page() {
  return (
    <>
      <Dashboard saved={saved} />
      <p id="end">The end</p>
    </>
  );
}
