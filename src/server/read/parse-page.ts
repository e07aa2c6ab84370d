import {
  defaultTreeAdapter,
  parse,
  parseFragment,
  type DefaultTreeAdapterTypes as Html,
} from 'parse5';
import { Budget, COST } from '../budget.js';
import { StaticElement } from './static-element.js';

/** HTML as elements, with the places in its text that CSS can go. */
export interface Page {
  /** Stands for the document or the fragment, and holds its elements. */
  root: StaticElement;
  /** Where each element starts and ends in the text, unless the parser has implied it. */
  spans: ReadonlyMap<StaticElement, { startOffset: number; endOffset: number }>;
  /** In a whole document, the first place in the head that is after the encoding. */
  headOffset?: number;
}

/** What may come before a document's first tag, and that tag. Anything else starts a fragment. */
const DOCUMENT_START =
  /^(?:\s|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*<(?:!doctype|html|head|body)[\s>]/i;

const elementsIn = (node: Html.ParentNode | undefined) =>
  node?.childNodes.filter((child) => 'tagName' in child) ?? [];

function headOffsetOf(document: Html.ParentNode): number {
  const [html] = elementsIn(document);
  const [head] = elementsIn(html);
  const encodings = elementsIn(head).filter(
    ({ tagName, attrs }) =>
      tagName === 'meta' && attrs.some(({ name }) => /^(charset|http-equiv)$/.test(name)),
  );
  const doctype = document.childNodes.find(({ nodeName }) => nodeName === '#documentType');
  const ends = [html, head, ...encodings].map(
    (it) => it?.sourceCodeLocation?.startTag?.endOffset ?? 0,
  );
  return Math.max(doctype?.sourceCodeLocation?.endOffset ?? 0, ...ends);
}

/** The parser asks an open element's namespace whenever it looks at one, so that is where it pays. */
function payingAdapter(): typeof defaultTreeAdapter {
  const budget = new Budget();
  return {
    ...defaultTreeAdapter,
    getNamespaceURI({ namespaceURI }) {
      budget.spend(COST.parsing);
      return namespaceURI;
    },
  };
}

/**
 * Parses a document or a fragment as a browser does. What is in a `template` is not in the page.
 *
 * @throws OverBudget, for a page that nests some twenty thousand `div`s.
 */
export function parsePage(html: string): Page {
  const isDocument = DOCUMENT_START.test(html);
  const options = { sourceCodeLocationInfo: true, treeAdapter: payingAdapter() };
  const parsed = isDocument ? parse(html, options) : parseFragment(html, options);
  const root = new StaticElement('');
  const spans = new Map<StaticElement, { startOffset: number; endOffset: number }>();
  // The list grows as it is walked.
  const parents: [Html.ParentNode, StaticElement][] = [[parsed, root]];
  for (const [{ childNodes }, parent] of parents) {
    for (const node of childNodes) {
      if ('value' in node) parent.textContent += node.value;
      if (!('tagName' in node)) continue;
      const attributes = new Map(node.attrs.map(({ name, value }) => [name, value]));
      // A browser makes a shadow root of this, and so does not count it.
      if (node.tagName === 'template' && attributes.has('shadowrootmode')) continue;
      const element = new StaticElement(node.tagName, attributes, parent);
      if (node.sourceCodeLocation) spans.set(element, node.sourceCodeLocation);
      parents.push([node, element]);
    }
  }
  return { root, spans, headOffset: isDocument ? headOffsetOf(parsed) : undefined };
}
