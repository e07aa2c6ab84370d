import { html } from 'lit';
import { live } from 'lit/directives/live.js';

/** The menus, each with what it says when no column is picked. `used` is the chart's report, if it is drawn. */
const menusFor = (used) => [
  ['label-by', 'Label', used?.labelBy ? `Automatic: ${used.labelBy}` : 'Automatic'],
  ['value-by', 'Value', used ? `Automatic: ${used.valueBy[0] ?? 'count the rows'}` : 'Automatic'],
  ['group-by', 'Group', 'None'],
  ['color-by', 'Colour', 'Automatic'],
];

export const MENUS = menusFor().map(([field]) => field);

/** A menu of the data's columns for each option that takes one. */
export function columnMenus({ columns, picked, used }, onPick) {
  return menusFor(used).map(([field, title, unset]) => {
    const option = (value, text) =>
      html`<option value=${value} .selected=${live(value === (picked[field] ?? ''))}>
        ${text}
      </option>`;
    return html`<label class="field">
      ${title}
      <select
        name=${field}
        ?disabled=${!columns.length}
        @change=${({ target }) => onPick({ [field]: target.value })}
      >
        ${option('', picked[field] && unset !== 'None' ? 'Automatic' : unset)}
        ${columns.map((column) => option(column, column))}
      </select>
    </label>`;
  });
}
