import { homedir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { bundledChromium } from './bundled-chromium.js';
import { findExecutable, onPath } from './executable.js';
import { viewport } from './viewport.js';

function usualPlaces() {
  if (process.platform === 'win32') {
    const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
    const roots = [LOCALAPPDATA, PROGRAMFILES, programFiles32].filter(Boolean);
    return ['Google/Chrome', 'Chromium'].flatMap((name) =>
      roots.map((root) => join(root, name, 'Application/chrome.exe')),
    );
  }
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium'].flatMap((name) =>
      ['/', homedir()].map((root) => join(root, `Applications/${name}.app/Contents/MacOS`, name)),
    );
  }
  return onPath('google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser');
}

function findChromium() {
  if (process.env.BUNDLED_CHROMIUM !== '1') {
    const executablePath = findExecutable('CHROME_PATH', usualPlaces());
    if (executablePath) return { executablePath, headless: true };
  }
  if (process.platform === 'linux' && process.arch === 'x64') return bundledChromium();
  throw new Error(
    'The tests need Chrome or Chromium, and the bundled one runs only on x64 Linux. ' +
      'Install either, or set CHROME_PATH to its executable (with BUNDLED_CHROMIUM unset).',
  );
}

const disabledFeatures = [
  // Otherwise a sideways swipe leaves the test page.
  'OverscrollHistoryNavigation',
  // Each window would load these as pages of its own, which cost more than most pages under test.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // A process that is started ahead for the next tab is wasted when that has a context of its own.
  'SpareRendererForSitePerProcess',
];

/** What every Chromium in the tests is started with. */
export const chromiumArguments = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-gpu',
  // A headless browser reports no mouse. These say: a fine pointer that can hover.
  '--blink-settings=primaryPointerType=4,availablePointerTypes=4,primaryHoverType=2,availableHoverTypes=2',
  `--disable-features=${disabledFeatures}`,
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * Puppeteer's launch options for `CHROME_PATH`, else an installed Chrome or Chromium, else the
 * bundled one. `BUNDLED_CHROMIUM=1` goes straight to the last.
 */
export function chromiumOptions(extraArgs = []) {
  return {
    ...findChromium(),
    defaultViewport: viewport,
    // Layouts have to cope with scrollbars that take up room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [...chromiumArguments, ...extraArgs],
  };
}

/** A Puppeteer browser for tests and benchmarks that are driven from Node. */
export function launchChromium(extraArgs = []) {
  return puppeteer.launch(chromiumOptions(extraArgs));
}
