import type { Typed } from '../type-columns.js';

/** Whether each value column is one key figure, over all the rows. */
export const isOverall = ({ form, choices }: Typed) =>
  form === 'figures' && !!choices.aggregate && !choices.labelBy?.trim();

/** Whether the value columns are the series of bars. Bars that have groups have no room for them. */
export const hasSeries = ({ form, roles, sheet }: Typed) =>
  form === 'bars' &&
  roles.measures.length > 1 &&
  !roles.groups.length &&
  roles.parent === undefined &&
  !sheet.parents;
