import 'layout-elements';
import { render } from 'lit';
import page from '../linked.html?raw';
import { highlight } from '../site/highlight.js';

const [, indent, example] = /<!-- example -->\n( *)(.*)\n *<!-- end -->/s.exec(page);
render(highlight(example.replaceAll(`\n${indent}`, '\n')), document.querySelector('#markup'));
