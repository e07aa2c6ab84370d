import ts from 'typescript';
import { isTransparent } from './lib-types.js';

const { SyntaxKind } = ts;
const operatorOf = (node) => node.operatorToken?.getText();
const isNot = (node) => node.operator === SyntaxKind.ExclamationToken;

/** Whether `condition`, when it comes out as `outcome`, shows that the browser has `name`. */
function proves(condition, outcome, name) {
  const { left, right } = condition;
  if (isTransparent(condition)) return proves(condition.expression, outcome, name);
  if (isNot(condition)) return proves(condition.operand, !outcome, name);
  const operator = operatorOf(condition);
  if (operator === (outcome ? '&&' : '||')) {
    return proves(left, outcome, name) || proves(right, outcome, name);
  }
  if (/^[!=]==?$/.test(operator) && ts.isTypeOfExpression(left)) {
    const isPresent = (operator[0] === '=') === (right.text !== 'undefined');
    return isPresent === outcome && proves(left.expression, true, name);
  }
  if (!outcome) return false;
  if (operator === 'in') return left.text === name || left.text === `on${name}`;
  if (ts.isCallExpression(condition) && condition.expression.getText().endsWith('CSS.supports')) {
    return condition.arguments.some(({ text }) => text?.split(/[^\w-]+/).includes(name));
  }
  return (condition.name ?? condition).text === name;
}

function leaves(statement) {
  const last = statement.statements?.at(-1) ?? statement;
  return (
    ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last)
  );
}

/** Whether `node` runs only after a test for `name`, one level up. */
function followsTest(node, name) {
  const { parent } = node;
  const condition = ts.isIfStatement(parent) ? parent.expression : parent.condition;
  if (node === (parent.thenStatement ?? parent.whenTrue)) return proves(condition, true, name);
  if (node === (parent.elseStatement ?? parent.whenFalse)) return proves(condition, false, name);
  if (node === parent.right && /^(&&|\|\|)$/.test(operatorOf(parent))) {
    return proves(parent.left, operatorOf(parent) === '&&', name);
  }
  return !!parent.statements?.some(
    (it) =>
      it.pos < node.pos &&
      ts.isIfStatement(it) &&
      leaves(it.thenStatement) &&
      proves(it.expression, false, name),
  );
}

/** Whether the use is itself the test. `a.b?.()` tests for `b`, and `a?.b()` does not. */
function isTest(node) {
  const { parent } = node;
  if (isTransparent(parent)) return isTest(parent);
  if (ts.isTypeOfExpression(parent)) return true;
  // Reading a missing global throws, and a call that is tested has already been made.
  if (!ts.isAccessExpression(node) && !isTransparent(node)) return false;
  if (parent.questionDotToken) return parent.expression === node;
  if (operatorOf(parent) === '??') return parent.left === node;
  if (operatorOf(parent) === '&&') return parent.left === node || decides(parent);
  return decides(node);
}

function decides(node) {
  const { parent } = node;
  return isNot(parent) || parent.condition === node || ts.isIfStatement(parent);
}

/** Whether the code copes with a browser that lacks what `node` uses, which goes by one of `names`. */
export function isGuarded(node, names) {
  if (isTest(node)) return true;
  const isTested = (at) => !!at.parent && names.some((name) => followsTest(at, name));
  return !!ts.findAncestor(node, isTested);
}
