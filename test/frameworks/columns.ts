// The state of the boards. React's is in the manual.

export interface Drop {
  key: string;
  index?: number;
}

export const firstColumns = [
  { title: 'To do', cards: ['Copy', 'Photos', 'Prices'] },
  { title: 'Doing', cards: ['Logo'] },
  { title: 'Done', cards: [] },
];

export function withDrop(columns: typeof firstColumns, to: string, { key, index = 0 }: Drop) {
  return columns.map(({ title, cards }) => {
    const next = cards.filter((card) => card !== key);
    if (title === to) next.splice(index, 0, key);
    return { title, cards: next };
  });
}
