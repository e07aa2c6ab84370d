export const SCRIPT = 'layout-elements.min.js';

/** Markup as a page that works by itself, on a phone too, once its scripts are saved beside it. */
export const wholePage = (title, markup, scripts = [SCRIPT]) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${scripts.map((name) => `<script src="${name}"></script>\n`).join('')}
${markup}`;

/** The files in `jobs/` name the checkout's build, so that they open as they are. */
export const withScriptAt = (address, page) => page.replace(`../../dist/${SCRIPT}`, address);
