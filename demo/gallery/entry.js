/** An option with a list of keywords, which starts at the first. */
export const oneOf = (...choices) => ({ choices, value: choices[0] });

export const between = (min, max, value) => ({ min, max, value });

/** The modes whose examples a gap would not change. */
const GAPLESS = ['coordinate', 'identity', 'central', 'line', 'area'];

/** A card for a mode. `controls` are the options to play with, and `fixed` any others. */
export const modeEntry = (name, about, children, controls, fixed) => ({
  name,
  about,
  children,
  controls: GAPLESS.includes(name) ? {} : { ...controls, gap: between(0, 16, 4) },
  fixed: { mode: name, ...fixed },
});
