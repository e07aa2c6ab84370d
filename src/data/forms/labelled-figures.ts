import { addUp } from '../add-up.js';
import { membersOf, type Branch } from '../branches/branch.js';
import { branchOf } from '../branches/item.js';
import { isError, isMissing, textOf } from '../cells/cell.js';
import type { Filtered } from '../filter.js';
import { nest } from '../nest.js';
import { report, type SurveyedData } from '../report.js';

/** A key figure for each label. One that is a single row is shown as it was typed, number or not. */
export function labelledFigures(filtered: Filtered): SurveyedData {
  const added = addUp(filtered);
  const { sheet, roles, choices, aggregate, root, account } = added;
  const isAsTyped = aggregate !== 'count' && (choices.valueScale ?? 1) === 1;

  function textIn(branch: Branch | undefined): string | undefined {
    const cell = branch?.rows.length === 1 && sheet.rows[branch.rows[0]!]![roles.value!];
    const isText = isAsTyped && typeof cell === 'string' && !isMissing(cell) && !isError(cell);
    return isText ? textOf(cell) : undefined;
  }

  const figures = membersOf(root);
  const reasons = [...account.reasons];
  for (const figure of figures) if (textIn(figure)) reasons[figure.rows[0]!] = undefined;
  // What is shown as it was typed cannot have been misread.
  const isAllTyped = isAsTyped && figures.every((figure) => !figure.count || textIn(figure));
  const needless = isAllTyped ? added.measureOf(roles.value!).doubts : [];
  const doubts = account.doubts.filter((doubt) => !needless.includes(doubt));
  return {
    ...nest(added),
    ...report({ ...added, account: { reasons, doubts } }),
    writingOf: (item) => textIn(branchOf(item)),
  };
}
