import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { LayoutEditEvent } from 'layout-elements';
import { firstHistory, withEdit } from '../tiles.js';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <grid-layout
      mode="dashboard"
      columns="4"
      row-height="60"
      movable
      resizable
      controlled
      (layout-edit)="keep($event)"
    >
      @for (tile of history()[0]; track tile.name) {
        <article
          [attr.data-name]="tile.name"
          [attr.data-x]="tile.x"
          [attr.data-y]="tile.y"
          [attr.data-width]="tile.width"
          [attr.data-height]="tile.height"
        >
          {{ tile.name }}
        </article>
      }
    </grid-layout>
    <button id="undo" [disabled]="history().length < 2" (click)="history.set(history().slice(1))">
      Undo
    </button>
  `,
})
export default class Dashboard {
  readonly history = signal(firstHistory);

  keep(edit: LayoutEditEvent) {
    this.history.update((history) => withEdit(history, edit));
  }
}
