// Usage: node test/run.js PART [node options]
// Runs the tests whose path has that part. On Node 20, `node --test` takes no pattern.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, normalize, relative } from 'node:path';

function findTests(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : findTests(path);
    return entry.name.endsWith('.test.js') ? [path] : [];
  });
}

const project = join(import.meta.dirname, '..');
const [part, ...options] = process.argv.slice(2);
const tests = findTests(import.meta.dirname)
  .filter((path) => relative(project, path).includes(normalize(part)))
  .sort();
if (!tests.length) throw new Error(`No *.test.js file has ${part} in its path.`);
// Node would leave one core idle, which is half of a small machine. The options may override this.
const everyCore = `--test-concurrency=${availableParallelism()}`;
const { status } = spawnSync(process.execPath, [everyCore, ...options, '--test', ...tests], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
