import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('../..', import.meta.url));
const types = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/**
 * Serves `routes` and, behind them, the files under `root`, on a free local port. A route is its
 * text, `{ body, headers }`, or a function that writes the response. Routes may be added later.
 */
export async function serve(routes = {}, root = project) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const route = routes[pathname];
    response.setHeader('content-type', types[extname(pathname)] ?? 'text/html; charset=utf-8');
    if (typeof route === 'function') return route(response);
    try {
      const file = join(root, pathname.endsWith('/') ? `${pathname}index.html` : pathname);
      const body = route?.body ?? route ?? (await readFile(file));
      response.writeHead(200, route?.headers).end(body);
    } catch {
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
