import type { Doubt } from '../types.js';
import { checkAggregates } from './aggregates.js';
import { checkKinds } from './kinds.js';
import { checkBlankLabels, checkSpelling } from './labels.js';
import { checkLevels } from './levels.js';
import { checkOpposites } from './opposites.js';
import { checkLast, checkPeriods } from './periods.js';
import { checkRates } from './rates.js';
import { checkRepeats } from './repeats.js';
import type { Survey } from './survey.js';
import { checkOwnValues, checkNegativeNodes } from './trees.js';

/** Each looks at the finished chart for one way in which its figures may mislead. None changes it. */
const checks: ((survey: Survey) => Doubt | undefined)[] = [
  checkOwnValues,
  checkNegativeNodes,
  checkPeriods,
  checkLast,
  checkOpposites,
  checkKinds,
  checkRates,
  checkRepeats,
  checkLevels,
  checkAggregates,
  checkBlankLabels,
  checkSpelling,
];

/** What the steps were unsure of, and what the checks find. */
export function doubtsOf({ surveys }: { surveys(): Survey[] }): Doubt[] {
  const doubts = surveys().flatMap((survey) => [
    ...survey.account.doubts,
    ...checks.flatMap((check) => check(survey) ?? []),
  ]);
  // Several value columns have most of them in common.
  return [...new Map(doubts.map((doubt) => [doubt.attribute + doubt.reason, doubt])).values()];
}
