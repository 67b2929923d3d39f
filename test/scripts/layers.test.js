import assert from 'node:assert/strict';
import {join} from 'node:path';
import {it} from 'node:test';
import {Linter} from 'eslint';
import typescript from 'typescript-eslint';
import {ROOT} from '../../scripts/files.js';
import {layers} from '../../scripts/lint/layers.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: {parser: typescript.parser},
  plugins: {own: {rules: {layers}}},
  rules: {'own/layers': ['error', ['src/low', 'src/high', ['components/a', 'components/b']]]},
};
const errorsIn = (file, code) => new Linter({cwd: ROOT}).verify(code, config, join(ROOT, file)).length;

it('refuses every kind of import from a later layer', () => {
  for (const code of [
    "import {x} from '../high/x.js';",
    "import type {X} from '../high/x.js';",
    "export * from '../high/x.js';",
    "void import('../high/x.js');",
    "type X = import('../high/x.js').X;",
    "import '../core.js';",
  ])
    assert.equal(errorsIn('src/low/a.ts', code), 1, code);
});

it('allows earlier layers, and another element only through its index', () => {
  assert.equal(errorsIn('src/high/a.ts', "import '../low/x.js'; import './b.js';"), 0);
  assert.equal(errorsIn('components/a/a.ts', "import '../b/index.js'; import '../../src/core.js';"), 0);
  assert.equal(errorsIn('components/a/a.ts', "import '../b/b.js';"), 1);
});
