import type { DataError } from '../../data/problems.js';
import type { findSheet } from '../../data/read/tables.js';

/** Where a layout's data comes from. It tells the layout when it has news. */
export interface Source {
  /** Its first bytes have shown that it needs `xlsx`. */
  readonly isWorkbook?: boolean;
  /** The last data that could be read, and what has gone wrong since. Neither, while it loads. */
  readonly found?: ReturnType<typeof findSheet>;
  readonly error?: DataError;
  /** The host's own child that holds the data. */
  readonly holder?: Element;
  /** Starts or goes on. It is called whenever the layout is read. */
  update(): void;
  stop(): void;
}
