/**
 * Makes what the first script of `dist/auto/` has in the place of `import()`. It fetches a file and
 * all that it `imports` side by side, and not one import after another. Its text goes into that
 * script, so it can use nothing around it.
 */
export function fileImporter(folder, imports) {
  let failures = 0;

  // A browser may remember for good that an address has failed. So after each failure the folder's
  // name has other letters percent-encoded, which to a server is the same name.
  const spell = (letter, place) =>
    (failures >> place) & 1 ? `%${letter.charCodeAt().toString(16)}` : letter;

  return async (path) => {
    const names = new Set([/([\w-]+)\.js$/.exec(path)[1]]);
    for (const name of names) for (const next of imports[name] ?? []) names.add(next);
    const [spelt, before] = [folder.replace(/./g, spell), failures];
    try {
      return (await Promise.all([...names].map((name) => import(`./${spelt}/${name}.js`))))[0];
    } catch (error) {
      failures = Math.max(failures, before + 1);
      throw error;
    }
  };
}
