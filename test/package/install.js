import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// `npm run` exports its settings, the project's folder among them, and an inner npm would obey them.
const inherited = /^npm_(config_(local_)?prefix|package_|lifecycle_)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !inherited.test(key)));

/** Runs a command and returns what it printed. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A copy of the working tree as a clone would have it, so that the real `dist` is left alone. */
function copyProject(folder) {
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
}

const packed = (project, ...flags) =>
  run(project, 'npm', 'pack', '--silent', ...flags)
    .trim()
    .split('\n')
    .at(-1);

/** Packs `dist` as it was last built into `folder`, and returns the tarball. */
export const packBuilt = (folder) =>
  join(folder, packed('.', '--ignore-scripts', '--pack-destination', folder));

/** Each way to get the package: it builds in a folder, and returns what to give `npm install`. */
export const sources = {
  tarball(folder) {
    copyProject(folder);
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
    mkdirSync(join(folder, 'dist'));
    writeFileSync(join(folder, 'dist/stale.js'), '');
    return join(folder, packed(folder));
  },

  'git URL'(folder) {
    copyProject(folder);
    const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
    run(folder, 'git', 'init');
    run(folder, 'git', 'add', '.');
    run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
    return `git+${pathToFileURL(folder)}`;
  },
};

/** Makes a project of a user's in `folder`, with these as its only dependencies. */
export function install(folder, ...specifiers) {
  cpSync(new URL('consumer', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
}
