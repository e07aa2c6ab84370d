// It is built in `dist/next`, and the package's dependencies are those at the top of the project.
export default { turbopack: { root: new URL('../../../..', import.meta.url).pathname } };
