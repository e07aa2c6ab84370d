/**
 * One launcher over several, each of which opens one test file at a time. They are whole browsers,
 * because in a browser only the page in front has focus, real input and animation frames.
 */
export function launcherPool(launchers) {
  const idle = [...launchers];
  const busy = new Map();
  const inAll = (method, ...given) => Promise.all(launchers.map((it) => it[method]?.(...given)));

  return {
    name: launchers[0].name,
    type: launchers[0].type,
    concurrency: launchers.length,
    initialize: (...given) => inAll('initialize', ...given),
    stop: () => inAll('stop'),
    startSession(id, url) {
      busy.set(id, idle.shift());
      return busy.get(id).startSession(id, url);
    },
    async stopSession(id) {
      const launcher = busy.get(id);
      try {
        return await launcher.stopSession(id);
      } finally {
        if (busy.delete(id)) idle.unshift(launcher);
      }
    },
    startDebugSession: (id, url) => launchers[0].startDebugSession(id, url),
    isActive: (id) => busy.has(id),
    getBrowserUrl: (id) => busy.get(id).getBrowserUrl(id),
    input: (id) => busy.get(id).input(id),
  };
}
