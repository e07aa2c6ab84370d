/** An item in the making. */
export interface Branch {
  label: string;
  /** The places in the sheet of its own rows. */
  rows: number[];
  /** The sum of its own rows. */
  value: number;
  children?: Map<string | number, Branch>;
}

export const newBranch = (label: string): Branch => ({ label, rows: [], value: 0 });

export function childOf(parent: Branch, label: string, key: string | number = label): Branch {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = newBranch(label);
    parent.children.set(key, child);
  }
  return child;
}
