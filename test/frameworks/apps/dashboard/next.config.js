// The packages are those of the framework tests.
export default { turbopack: { root: new URL('../..', import.meta.url).pathname } };
