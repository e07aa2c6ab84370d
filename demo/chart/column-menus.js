import { html } from 'lit';
import { live } from 'lit/directives/live.js';

/** The menus, each with what it says when no column is picked. `used` is what the chart chose. */
const menusFor = (used) => [
  ['labelBy', 'Label', used?.label ? `Automatic: ${used.label}` : 'Automatic'],
  ['valueBy', 'Value', used ? `Automatic: ${used.value ?? 'count the rows'}` : 'Automatic'],
  ['groupBy', 'Group', 'None'],
  ['colorBy', 'Colour', 'Automatic'],
];

export const MENU_FIELDS = menusFor().map(([field]) => field);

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
        name=${field.replace('By', '-by')}
        ?disabled=${!columns.length}
        @change=${({ target }) => onPick({ [field]: target.value })}
      >
        ${option('', picked[field] && unset !== 'None' ? 'Automatic' : unset)}
        ${columns.map((column) => option(column, column))}
      </select>
    </label>`;
  });
}
