import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type {} from 'layout-elements';
import { firstColumns, withDrop, type Drop } from '../columns.js';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <box-layout gap="20" style="height: 300px">
      @for (column of columns(); track column.title) {
        <grid-layout
          [attr.aria-label]="column.title"
          mode="masonry"
          columns="1"
          gap="8"
          movable
          controlled
          move-group="cards"
          (layout-edit)="move(column.title, $event.detail.changes[0])"
          (layout-transfer)="move(column.title, $event.detail)"
        >
          @for (card of column.cards; track card) {
            <article [attr.data-name]="card">
              <button data-handle>{{ card }}</button>
            </article>
          }
        </grid-layout>
      }
    </box-layout>
  `,
})
export default class Board {
  readonly columns = signal(firstColumns);

  move(to: string, drop: Drop) {
    this.columns.update((columns) => withDrop(columns, to, drop));
  }
}
