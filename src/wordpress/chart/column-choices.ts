import type { Choice } from '../fields.js';
import type { DataReport } from './data-report.js';

/** The columns to pick from. One that has gone from the data stays, so that the setting shows what is wrong. */
export function columnChoices({ sheet }: DataReport, unset: string, chosen = ''): Choice[] {
  const names = new Set([...(sheet?.columns ?? []), chosen].filter(Boolean));
  return [['', unset], ...[...names].map((name): Choice => [name, name])];
}
