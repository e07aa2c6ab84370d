import type { Layout } from '../../engine/feature.js';
import { noteFocus, timeToAnswer } from './answer.js';
import type { Edits } from './edits.js';
import type { EditKind } from './events.js';
import { snapshotOf, type OpenEdit } from './open-edit.js';

/** The edits that no markup can express, and that a `controlled` layout therefore keeps. */
const VIEWS: EditKind[] = ['drilldown', 'select', 'maximize'];

/** What a `controlled` layout shows between an edit and the page's answer. */
export class Awaiting {
  edits?: Edits;

  constructor(readonly layout: Layout) {}

  isNeededFor(kind: EditKind): boolean {
    return !!this.layout.options.controlled && !VIEWS.includes(kind);
  }

  /** Takes an edit out of the state, and leaves it on screen while the page has time to answer. */
  start(edit: OpenEdit): void {
    const { host } = this.layout;
    const shown = (this.edits = snapshotOf(edit.draft));
    edit.takeBack();
    const expire = () => this.edits === shown && this.stop();
    this.layout.waitFor(timeToAnswer(host).then(expire).then(noteFocus(host)));
  }

  stop(): void {
    if (this.edits) this.layout.request('state');
    this.edits = undefined;
  }
}
