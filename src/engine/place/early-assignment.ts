import { create } from '../../dom/elements.js';

let answer: boolean | undefined;

/**
 * Whether a slot can take its child before it is in a shadow tree; not up to Chrome 141. Once it is
 * in one, Chrome visits all the slots there for each that takes a child.
 */
export function assignsEarly(near: Element): boolean {
  if (answer !== undefined) return answer;
  const [host, slot] = [create(near, 'div'), create(near, 'slot')];
  const root = host.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  slot.assign?.(host.appendChild(create(near, 'div')));
  root.append(slot);
  return (answer = slot.assignedNodes().length > 0);
}
