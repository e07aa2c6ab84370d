import { html } from 'lit';
import { live } from 'lit/directives/live.js';

/** The menus, each with what it says when no column is picked. `used` is what the chart chose. */
const menusFor = (used) => [
  ['label-by', 'Label', used?.label ? `Automatic: ${used.label}` : 'Automatic'],
  ['value-by', 'Value', used ? `Automatic: ${used.value ?? 'count the rows'}` : 'Automatic'],
  ['group-by', 'Group', 'None'],
  ['color-by', 'Colour', 'Automatic'],
];

/** A menu of the data's columns for each attribute that takes one. */
export function columnMenus({ columns, picked, used }, onPick) {
  return menusFor(used).map(([attribute, title, unset]) => {
    const option = (value, text) =>
      html`<option value=${value} .selected=${live(value === (picked[attribute] ?? ''))}>
        ${text}
      </option>`;
    return html`<label class="field">
      ${title}
      <select
        name=${attribute}
        ?disabled=${!columns.length}
        @change=${({ target }) => onPick(attribute, target.value)}
      >
        ${option('', picked[attribute] && unset !== 'None' ? 'Automatic' : unset)}
        ${columns.map((column) => option(column, column))}
      </select>
    </label>`;
  });
}
