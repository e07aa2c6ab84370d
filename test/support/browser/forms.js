/** Markup for a host in each form. `options` are attributes without `data-`, separated by spaces. */
export const forms = {
  'an element': (kind, options, style, children = '') =>
    `<${kind}-layout ${options} style="${style}">${children}</${kind}-layout>`,
  'a plain div': (kind, options, style, children = '') =>
    `<div data-${kind}-layout ${options.replace(/(^| )(?!data-)(?=[a-z-]+(=| |$))/g, ' data-')} style="${style}">${children}</div>`,
};

/** Runs the same tests for both forms, each with its own function for the markup. */
export function inBothForms(title, tests) {
  for (const [name, markup] of Object.entries(forms))
    describe(`${title}, in ${name}`, () => tests(markup));
}
