const inHeaderOf = (list, selector) => list.closest('.column').querySelector(`header ${selector}`);

const isFull = (list) => list.childElementCount >= Number(list.dataset.limit ?? Infinity);

export function clearRefusals() {
  for (const refusal of document.querySelectorAll('.refusal')) refusal.textContent = '';
}

/** Keeps the number over a list true, whether a drop, an undo or another tab changes it. */
export function countCards(list) {
  const count = inHeaderOf(list, '.count');
  const { limit } = list.dataset;

  function show() {
    count.textContent = limit ? `${list.childElementCount} of ${limit}` : list.childElementCount;
    count.classList.toggle('full', isFull(list));
    clearRefusals();
  }

  new MutationObserver(show).observe(list, { childList: true });
  show();
}

/** Sends a card back from a list that is full, and says why. */
export function refuseOverLimit(event) {
  const { to } = event.detail;
  if (!isFull(to)) return;
  event.preventDefault();
  inHeaderOf(to, '.refusal').textContent =
    `${inHeaderOf(to, 'h2').textContent} takes ${to.dataset.limit} cards at most. Move one out first.`;
}
