/** Hands each command from `test/support/browser/input.js` to the driver of its page. */
export function inputPlugin() {
  return {
    name: 'input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'input') return undefined;
      const { action, args } = payload;
      const input = session.browser.input(session.id);
      if (!input[action]) {
        throw new Error(
          `The ${session.browser.name} driver has no ${action}. Check \`can\` first.`,
        );
      }
      await input[action](...args);
      return true;
    },
  };
}
