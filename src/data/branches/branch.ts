import type { Doubt, Sheet } from '../types.js';

/** An item in the making. */
export interface Branch {
  label: string;
  sheet: Sheet;
  /** The places in the sheet of its own rows. */
  rows: number[];
  /** The sum of its own rows. */
  value: number;
  children?: Map<string | number, Branch>;
}

const NO_ROWS: number[] = [];

export function newBranch(label: string, sheet: Sheet): Branch {
  return { label, sheet, rows: NO_ROWS, value: 0, children: undefined };
}

export function addRow(branch: Branch, index: number, value: number): void {
  // Most branches have one row, and a push onto an empty array makes room for seventeen.
  if (branch.rows.length) branch.rows.push(index);
  else branch.rows = [index];
  branch.value += value;
}

/** Labels that no reader could tell apart are one label. */
export function keyOf(label: string): string {
  return /[^ -~]/.test(label) ? label.normalize().replaceAll('\xa0', ' ') : label;
}

export function childOf(
  parent: Branch,
  label: string,
  key: string | number = keyOf(label),
): Branch {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = newBranch(label, parent.sheet);
    parent.children.set(key, child);
  }
  return child;
}

export function rowsUnder(branch: Branch, found: number[] = []): number[] {
  for (const index of branch.rows) found.push(index);
  for (const child of branch.children?.values() ?? []) rowsUnder(child, found);
  return found;
}

/** `Parks` beside `PARKS.` is most likely a slip. Looks at the outermost few thousand. */
export function doubtSpelling(root: Branch): Doubt[] {
  const queue = [root];
  for (const { children } of queue) {
    const seen = new Map<string, string>();
    for (const child of children?.values() ?? []) {
      if (queue.push(child) > 5000) return [];
      const key = child.label
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\s|\.$/g, '');
      const twin = seen.get(key) ?? child.label;
      if (twin !== child.label) {
        const reason = `has both "${twin}" and "${child.label}"`;
        return [{ attribute: 'items-from', reason, fallback: 'them as two names' }];
      }
      seen.set(key, twin);
    }
  }
  return [];
}
