// Unpacks the WordPress of Debian's unstable suite. Nothing of that suite is installed.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const NEWEST_THEME = 'twentytwentyfive';

const FOLDER = join(tmpdir(), 'layout-elements-newest-wordpress');
const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const [LISTS, DEBS, ROOT, SITE] = ['lists', 'debs', 'root', 'site'].map((it) => join(FOLDER, it));

/** The suite cannot be reached. Anything else that goes wrong is a failure. */
export class NotFetched extends Error {}

const run = (command, args) =>
  execFileSync(command, args, { cwd: DEBS, encoding: 'utf8', stdio: 'pipe' });

const apt = (command, ...args) =>
  run(command, [
    ...Object.entries({
      'Dir::Etc::SourceList': join(FOLDER, 'sources.list'),
      'Dir::Etc::SourceParts': '-',
      'Dir::State::Lists': LISTS,
      'Dir::State::status': '/dev/null',
      'Dir::Cache': join(FOLDER, 'cache'),
    }).map(([name, value]) => `-o${name}=${value}`),
    ...args,
  ]);

function fetching(...args) {
  try {
    apt('apt-get', ...args);
  } catch (error) {
    throw new NotFetched(`apt-get ${args[0]} failed: ${error.stderr?.trim().split('\n').at(-1)}`);
  }
}

/** The mirror that this system takes Debian from. */
function mirror() {
  const format = ['--format', '$(LABEL) $(REPO_URI)'];
  const found = /^Debian (\S+)$/m.exec(run('apt-get', ['indextargets', ...format]));
  if (!found) throw new NotFetched('apt has no Debian mirror');
  return found[1];
}

function packagesNeeded() {
  const depends = apt('apt-cache', 'depends', 'wordpress');
  const named = [...depends.matchAll(/(?:Depends|Recommends): ([\w.+-]+)/g)].map(
    ([, name]) => name,
  );
  const linked = named.filter((name) => /^(libjs-|libphp-|php-getid3|wordpress-theme-)/.test(name));
  return ['wordpress', ...linked];
}

/** Copies a folder, taking each link's file from what was unpacked, or else from this system. */
function copy(from, to) {
  let source = from;
  while (fs.lstatSync(source, { throwIfNoEntry: false })?.isSymbolicLink()) {
    const target = fs.readlinkSync(source);
    source = target.startsWith('/') ? join(ROOT, target) : resolve(dirname(source), target);
  }
  if (!fs.existsSync(source)) source = source.slice(ROOT.length);
  if (!fs.existsSync(source)) {
    if (/\.(js|php)$/.test(from))
      throw new Error(`${from} links to a package that was not unpacked.`);
  } else if (fs.statSync(source).isDirectory()) {
    fs.mkdirSync(to, { recursive: true });
    for (const name of fs.readdirSync(source)) copy(join(source, name), join(to, name));
  } else fs.copyFileSync(source, to);
}

/** Returns the folder of that WordPress, which is kept for a day. */
export function newestWordPress() {
  const done = fs.statSync(join(FOLDER, 'done'), { throwIfNoEntry: false });
  if (done && Date.now() - done.mtimeMs < 86_400_000) return SITE;
  fs.rmSync(FOLDER, { recursive: true, force: true });
  for (const folder of [join(LISTS, 'partial'), DEBS, join(FOLDER, 'cache')])
    fs.mkdirSync(folder, { recursive: true });
  const source = `deb [signed-by=${KEYRING}] ${mirror()} unstable main\n`;
  fs.writeFileSync(join(FOLDER, 'sources.list'), source);
  fetching('update', '--error-on=any');
  fetching('download', ...packagesNeeded());
  for (const deb of fs.readdirSync(DEBS)) run('dpkg', ['-x', deb, ROOT]);
  copy(join(ROOT, 'usr/share/wordpress'), SITE);
  fs.writeFileSync(join(FOLDER, 'done'), '');
  return SITE;
}
