import js from '@eslint/js';
import {configs as lit} from 'eslint-plugin-lit';
import {configs as wc} from 'eslint-plugin-wc';
import {defineConfig, globalIgnores} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import {layers} from './scripts/lint/layers.js';

/** A folder imports only from itself and from those before it. Folders in one list do not depend on each other. */
const LAYERS = [
  'src/primitives',
  'src/resources',
  'src/localize',
  'src/enums',
  'src/schema',
  'src/validation',
  'src/converters',
  'src/binding',
  ...['state', 'text', 'options', 'issues', 'edits', 'engine', 'fields'].map((room) => `src/form/${room}`),
  'src/form',
  ['src/decorators', 'src/cli'],
  'components/internal/dom',
  'components/internal/controls',
  'components/internal/base',
  'components/internal/render',
  'components/templates',
  ['bool-toggle', 'currency-input', 'enum-select', 'model-display', 'model-editor', 'model-field'].map(
    (tag) => `components/${tag}`,
  ),
];

const globalsOnlyIn = (environment, other, message) =>
  Object.keys(environment)
    .filter((name) => !(name in other))
    .map((name) => ({name, message}));

// Node 20 has no `navigator` and no storage, though later versions do.
const {navigator, localStorage, sessionStorage, ...node} = globals.node;
const DOM_GLOBALS = globalsOnlyIn(globals.browser, node, 'src/ runs without a DOM.');
const NODE_GLOBALS = globalsOnlyIn(node, globals.browser, 'Only src/cli/ may need Node.');

const ELEMENT_IMPORTS = {
  regex: '^(lit|lit-html|lit-element|@lit/reactive-element)(/|$)',
  message: 'src/ runs without a DOM.',
};
const NODE_IMPORTS = {regex: '^node:|(^|/)cli/', message: 'Only src/cli/ may need Node.'};

const restrict = (files, names, patterns) => ({
  files,
  rules: {'no-restricted-globals': ['error', ...names], 'no-restricted-imports': ['error', {patterns}]},
});

export default defineConfig(
  globalIgnores(['**/dist/', '.tmp/', 'src/localize/locales/', '**/.angular/', '**/bin/', '**/obj/']),
  js.configs.recommended,
  typescript.configs.strict,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    linterOptions: {reportUnusedDisableDirectives: 'error'},
    languageOptions: {globals: {...globals.browser, ...globals.node}},
    settings: {wc: {elementBaseClasses: ['LitElement']}},
    rules: {
      eqeqeq: ['error', 'always', {null: 'ignore'}],
      '@typescript-eslint/no-invalid-void-type': ['error', {allowAsThisParameter: true}],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', {argsIgnorePattern: '^_', ignoreRestSiblings: true}],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    // The frameworks' types are not installed here. `npm run test:frameworks` type-checks their glue.
    ignores: ['components/frameworks/**'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {parserOptions: {projectService: true, tsconfigRootDir: import.meta.dirname}},
    rules: {
      // Lit calls a template's listeners with the host as `this`.
      '@typescript-eslint/unbound-method': 'off',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text, and Trusted Types refuses strings here.',
        })),
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    plugins: {editorfor: {rules: {layers}}},
    rules: {'editorfor/layers': ['error', LAYERS]},
  },
  {
    files: ['src/form/**/*.ts', 'components/**/*.ts'],
    ignores: ['src/form/edits/**', 'src/form/state/field-node.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression > MemberExpression[property.name=/^write(Quietly|Rows|Members?|Id|Forms)?$/]',
          message: "Only the actions in src/form/edits/ write a form's stored state.",
        },
      ],
    },
  },
  restrict(['components/**'], NODE_GLOBALS, [NODE_IMPORTS]),
  restrict(['src/**'], [...DOM_GLOBALS, ...NODE_GLOBALS], [ELEMENT_IMPORTS, NODE_IMPORTS]),
  restrict(['src/cli/**'], DOM_GLOBALS, [ELEMENT_IMPORTS]),
  {
    files: ['test/**'],
    languageOptions: {globals: globals.mocha},
    rules: {
      // Chai asserts through getters, as in `expect(value).to.be.true`.
      '@typescript-eslint/no-unused-expressions': 'off',
      // A missing element fails the test by throwing, which is what a test wants.
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-properties': [
        'error',
        ...['it', 'describe', 'test'].map((object) => ({object, property: 'only'})),
      ],
    },
  },
);
