import type { ChartData } from '../types.js';
import type { Answer } from './account.js';
import type { Plan } from './plan.js';

export function linesOf(_plan: Plan, _answers: Answer[], _series?: string[]): Partial<ChartData> {
  return {};
}
