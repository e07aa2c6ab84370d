import { extname } from 'node:path';

const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Adds files to the site as they are. `files` maps each one's path to a function that makes it. */
export function publishedFiles(files) {
  return {
    name: 'published-files',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const path = request.url.slice(1);
        if (!files.has(path)) return next();
        response.setHeader('content-type', types[extname(path)] ?? 'text/plain; charset=utf-8');
        response.end(files.get(path)());
      });
    },
    generateBundle() {
      for (const [fileName, make] of files) {
        this.emitFile({ type: 'asset', fileName, source: make() });
      }
    },
  };
}
