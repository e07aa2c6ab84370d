import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { chromiumArguments } from '../support/chromium.js';

const modules = fileURLToPath(new URL('node_modules/', import.meta.url));
const manifest = JSON.parse(fs.readFileSync(new URL('package.json', import.meta.url), 'utf8'));

/** The major versions that package.json has an alias for. */
export const oldVersions = Object.keys(manifest.devDependencies).flatMap(
  (name) => /^chromium-(\d+)$/.exec(name)?.[1] ?? [],
);

/** The packages' own code unpacks every version to one path, and then trusts what it finds there. */
function unpack(version) {
  const folder = join(modules, `chromium-${version}`, 'bin');
  const executable = join(folder, 'chromium');
  if (!fs.existsSync(executable)) {
    // Renamed last, so that an interrupted or parallel run never sees half a program.
    const staging = `${executable}-${process.pid}`;
    const program = brotliDecompressSync(fs.readFileSync(join(folder, 'chromium.br')));
    fs.writeFileSync(staging, program, { mode: 0o755 });
    fs.renameSync(staging, executable);
  }
  return executable;
}

/** A Playwright browser, since Puppeteer cannot start 111. It uses the system's libraries and fonts. */
export async function launchOldChromium(version) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The old Chromiums run only on x64 Linux.');
  }
  const browser = await chromium.launch({
    executablePath: unpack(version),
    // Layouts have to cope with scrollbars that take up room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [...chromiumArguments, '--no-zygote'],
  });
  const started = browser.version();
  if (started.startsWith(`${version}.`)) return browser;
  await browser.close();
  throw new Error(`The package chromium-${version} holds Chromium ${started}.`);
}
