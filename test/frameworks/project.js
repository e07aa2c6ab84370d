import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('.', import.meta.url));

/** Runs one of this folder's compilers. */
export function compile(command, project) {
  const program = join(root, 'node_modules/.bin', command);
  const { status, stdout, stderr } = spawnSync(program, ['-p', project], { cwd: root });
  return { status, output: `${stdout}${stderr}` };
}
