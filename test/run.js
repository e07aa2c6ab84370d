// Usage: node test/run.js FOLDER [node options]
// Given a folder, `node --test` runs every script in it on Node 20, and fails on later versions.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

function findTests(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : findTests(path);
    return entry.name.endsWith('.test.js') ? [path] : [];
  });
}

const [folder, ...options] = process.argv.slice(2);
const tests = findTests(folder).sort();
if (!tests.length) throw new Error(`${folder} holds no *.test.js file.`);
// Node would leave one core idle, which is half of a small machine. The options may override this.
const everyCore = `--test-concurrency=${availableParallelism()}`;
const { status } = spawnSync(process.execPath, [everyCore, ...options, '--test', ...tests], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
