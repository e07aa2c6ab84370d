import { existsSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ENGINE = ['core', 'markup', 'dom', 'engine'];
const CONTROLS = [...ENGINE, 'controls', 'lit'];
const FEATURES = ['controls', 'items', 'editing', 'modes', 'scroll', 'board', 'dock', 'chart'];

/** Each folder of `src`, with the folders and packages that it may import. */
const layers = {
  core: ['d3-hierarchy'],
  markup: ['core'],
  data: [
    'core',
    'd3-time',
    '@exodus',
    'cldr-core',
    'fflate',
    'hucre',
    'iso-3166',
    'numfmt',
    'papaparse',
  ],
  dom: [],
  engine: ['core', 'markup', 'dom'],
  controls: [...ENGINE, 'lit'],
  items: CONTROLS,
  editing: [...CONTROLS, 'scroll', 'modes'],
  modes: [...CONTROLS, 'editing'],
  scroll: CONTROLS,
  board: [...CONTROLS, 'editing', 'modes', 'items'],
  dock: [...CONTROLS, 'editing'],
  chart: [...CONTROLS, 'editing', 'items', 'data', 'd3-array', 'd3-scale', 'd3-shape', 'd3-time'],
  elements: [...ENGINE, ...FEATURES, 'generated', '@lit'],
  server: [...ENGINE, ...FEATURES, 'generated', 'elements', 'parse5'],
  react: [...ENGINE, 'editing', 'elements', 'server', 'react-dom', '#first-paint', '@lit'],
  d3: ['core', 'd3-hierarchy', 'd3-selection'],
  generated: [],
};

function importsOneWay([layer, allowed]) {
  const names = [layer, ...allowed].join('|');
  const message = `src/${layer} may import only ${[layer, ...allowed].join(', ')}.`;
  // A folder may have one of its own by another's name, as the core has its `modes`.
  const isOwn = (name) => name === layer || existsSync(`src/${layer}/${name}`);
  const banned = Object.keys(layers).filter((other) => !isOwn(other) && !allowed.includes(other));
  const patterns = [
    { regex: `^(?!\\.|(${names})(/|$))`, message },
    { regex: `^(\\.\\./)+(${banned.join('|')})/`, message },
    {
      regex:
        '^(\\.\\./)+(index|auto|core|d3|elements|embed|lean|server|box-layout|grid-layout)\\.js$',
      message: 'Entry modules are for users of the package.',
    },
  ];
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', 'src/generated/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['test/**/*.browser.test.js', 'test/*/visitor.js', 'test/{model,support/browser}/**'],
    languageOptions: { globals: globals.mocha },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    // Indexed access is checked, so `!` marks each index that an algorithm keeps in range.
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    // Node and the bundler then refuse whatever `package.json` does not export.
    files: ['wordpress/**/*.{js,ts,tsx}'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '(^|/)(src|dist)/',
              message: "The plugin imports the library by its name, as 'layout-elements/embed.js'.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ['wordpress/**/*.tsx'],
    languageOptions: { parserOptions: { jsxPragma: 'createElement', jsxFragmentName: 'Fragment' } },
  },
  {
    // Each class takes the types of its properties from the table of options.
    files: ['src/elements/*.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  Object.entries(layers).map(importsOneWay),
);
