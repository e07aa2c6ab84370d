import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM, VirtualConsole } from 'jsdom';

const namesOf = (list) => list.map(({ name }) => name);
const keywordsOf = ({ type }) => [...type.text.matchAll(/'([^']+)'/g)].map(([, word]) => word);

/** The attributes that draw a warning when `markup` is laid out. */
async function refusedIn({ document }, markup) {
  const holder = document.body.appendChild(document.createElement('div'));
  const refused = [];
  holder.addEventListener('layout-warning', ({ detail }) => refused.push(detail.attribute));
  holder.innerHTML = markup;
  await holder.firstElementChild.layoutComplete;
  holder.remove();
  return refused;
}

/** The keywords that the manifest lists for an attribute, and that the element takes. */
async function acceptedKeywords(window, { tagName, attributes }, attribute) {
  const { name } = attribute;
  // Each mode has its own choices of `orient`.
  const modes = name === 'orient' && keywordsOf(attributes.find((other) => other.name === 'mode'));
  const accepted = [];
  for (const context of modes ? modes.map((mode) => `mode="${mode}"`) : ['']) {
    const refuses = async (value) => {
      const markup = `<${tagName} ${context} ${name}="${value}"></${tagName}>`;
      return (await refusedIn(window, markup)).includes(name);
    };
    // Where anything is let through, the lack of a warning shows nothing.
    if (!(await refuses('?'))) continue;
    for (const keyword of keywordsOf(attribute)) {
      if (!(await refuses(keyword))) accepted.push(keyword);
    }
  }
  return accepted;
}

/** What the manifest says of an element, as far as the running script bears it out. */
async function elementNames(window, script, description) {
  const { tagName: tag, attributes, members, events, cssParts, cssProperties } = description;
  const { prototype, observedAttributes } = window.customElements.get(tag);
  const ofKind = (wanted) => namesOf(members.filter(({ kind }) => kind === wanted));
  // These show only during gestures, or in styles, which a simulated DOM does not have.
  const inScript = (name) => new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(script);

  const names = {
    [`attributes of <${tag}>`]: namesOf(attributes).filter((n) => observedAttributes.includes(n)),
    [`properties of <${tag}>`]: ofKind('field').filter((name) => name in prototype),
    [`methods of <${tag}>`]: ofKind('method').filter((n) => typeof prototype[n] === 'function'),
    [`events of <${tag}>`]: namesOf(events).filter(inScript),
    [`parts of <${tag}>`]: namesOf(cssParts).filter(inScript),
    [`custom properties of <${tag}>`]: namesOf(cssProperties).filter(inScript),
  };
  for (const attribute of attributes) {
    const kind = `keywords of <${tag} ${attribute.name}>`;
    names[kind] = await acceptedKeywords(window, description, attribute);
  }
  return names;
}

/** The names that a page can use once it has loaded the classic scripts of the package in `folder`. */
export async function pageNames(folder) {
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const script = read('dist/layout-elements.min.js');
  const { window } = new JSDOM('', {
    url: 'http://localhost',
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  });
  window.eval(script);
  window.eval(read('dist/layout-elements-d3.min.js'));
  const { customElements, document, LayoutElements = {}, d3 = {} } = window;

  function handleWith(attribute) {
    const div = document.createElement('div');
    div.setAttribute(attribute, '');
    return LayoutElements.layoutOf?.(div);
  }

  const elements = JSON.parse(read('custom-elements.json'))
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => customElements.get(tagName));
  // manifest.test.js holds this list to the attributes that a layout reads.
  const dataAttributes = namesOf(JSON.parse(read('dist/html-data.json')).globalAttributes);
  const markers = dataAttributes.filter(handleWith);
  const bare = dataAttributes.map((name) => `${name.replace('data-', '')}="?"`).join(' ');

  const names = {
    'members of the global LayoutElements': Object.keys(LayoutElements),
    'members of the global d3': Object.keys(d3),
    tags: elements.map(({ tagName }) => tagName),
    'data attributes': dataAttributes,
    'plain-div markers': markers,
    'members of layoutOf()': Object.keys(handleWith('data-grid-layout') ?? {}),
    // Only an attribute that is read can be refused.
    'bare child attributes': await refusedIn(window, `<box-layout><i ${bare}></i></box-layout>`),
  };
  for (const element of elements) Object.assign(names, await elementNames(window, script, element));
  window.close();
  return names;
}
