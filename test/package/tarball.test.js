import assert from 'node:assert/strict';
import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, it} from 'node:test';
import {nodeResolve} from '@rollup/plugin-node-resolve';
import {publint} from 'publint';
import {formatMessage} from 'publint/utils';
import {rollup} from 'rollup';
import {ENTRIES} from '../../scripts/entries.js';
import {filesUnder, readJson, readText, ROOT} from '../../scripts/files.js';
import {appWith, shell} from '../../scripts/testing/install.js';
import {APP, PACKAGE, TARBALL} from './installed.js';
import {typeErrors} from './type-errors.js';

const TAGS = ['bool-toggle', 'currency-input', 'enum-select', 'model-display', 'model-editor', 'model-field'];
const isForFramework = ({source}) => source.startsWith('components/frameworks/');
const {peerDependencies = {}} = readJson('package.json');

function run(code, app = APP) {
  writeFileSync(join(app, 'main.js'), code);
  return shell('node main.js', app).trim();
}

async function bundled(code) {
  const input = join(APP, 'entry.js');
  writeFileSync(input, code);
  const bundle = await rollup({input, plugins: [nodeResolve({browser: true})], logLevel: 'silent'});
  const {output} = await bundle.generate({});
  return output.map((chunk) => chunk.code).join('\n');
}

describe('the packed tarball', () => {
  it('holds the build, the licence and the editor data, and no source or tests', () => {
    assert.deepEqual(
      filesUnder('.', PACKAGE).filter((file) => !file.startsWith('dist/')),
      [
        'LICENSE',
        'README.md',
        'custom-elements.json',
        'package.json',
        'vscode.css-custom-data.json',
        'vscode.html-custom-data.json',
        'web-types.json',
      ],
    );
  });

  it('installs no framework', () => {
    assert.deepEqual(
      ['react', 'vue', '@angular'].filter((name) => existsSync(join(APP, 'node_modules', name))),
      [],
    );
  });

  it('has a manifest of every element, pointing at files that it holds', () => {
    const {modules} = readJson(join(PACKAGE, 'custom-elements.json'));
    assert.deepEqual(
      modules.map(({declarations}) => declarations[0].tagName),
      TAGS,
    );
    for (const {path} of modules) assert.ok(existsSync(join(PACKAGE, path)), path);
  });

  it('credits what its script-tag bundle contains', () => {
    assert.match(
      readFileSync(join(PACKAGE, 'dist/cdn/LICENSES.txt'), 'utf8'),
      /^lit-html \S+ \(BSD-3-Clause\)/m,
    );
  });

  it("starts the React wrappers, and nothing else, with 'use client'", () => {
    assert.deepEqual(
      filesUnder('dist', PACKAGE).filter((file) => readText(join(PACKAGE, file)).startsWith("'use client';")),
      ['dist/components/frameworks/react.js'],
    );
  });

  it('satisfies publint', async () => {
    const tarball = new Uint8Array(readFileSync(TARBALL)).buffer;
    const {messages, pkg} = await publint({pack: {tarball}, level: 'warning', strict: true});
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('satisfies Are The Types Wrong', () => {
    assert.doesNotThrow(() =>
      shell(`npx attw "${TARBALL}" --profile esm-only --format ascii --no-definitely-typed`, ROOT),
    );
  });
});

describe('in Node', () => {
  for (const {specifier} of ENTRIES.filter((entry) => !isForFramework(entry))) {
    it(`imports ${specifier} quietly`, () => {
      assert.equal(
        run(`import * as entry from '${specifier}'; console.log(Object.keys(entry).length > 0);`),
        'true',
      );
    });
  }

  it('imports the script-tag bundle, with all that editorfor exports and configureLocalization', () => {
    const code = `import * as main from 'editorfor';
      import * as bundle from 'editorfor/dist/cdn/editorfor.js';
      console.log([...Object.keys(main), 'configureLocalization'].filter((name) => !(name in bundle)));`;
    assert.equal(run(code), '[]');
  });

  it("imports each framework's entry once that framework is installed", () => {
    const app = appWith(
      TARBALL,
      ...Object.entries(peerDependencies).map(([name, range]) => `${name}@${range}`),
    );
    for (const {specifier} of ENTRIES.filter(isForFramework)) {
      assert.equal(run(`await import('${specifier}'); console.log('imported');`, app), 'imported');
    }
  });

  it('reads an amount, binds a post and validates in German with no set-up', () => {
    const code = `import {bindForm, parseAmount, validate} from 'editorfor/core';
      const schema = {type: 'object', properties: {count: {type: 'integer', minimum: 2}}};
      const [english, german] = ['en', 'de'].map((locale) => validate(schema, {count: 1}, {locale})[0].message);
      console.log(JSON.stringify([
        parseAmount('1.234,56 €', {locale: 'de', currency: 'EUR'}).value,
        bindForm(schema, new URLSearchParams('count=3')).value,
        english !== german,
      ]));`;
    assert.equal(run(code), '["1234.56",{"count":3},true]');
  });

  it('shares registered messages between entries', () => {
    const code = `import {registerMessages} from 'editorfor';
      import {defineEnum} from 'editorfor/core';
      registerMessages('de', {Open: 'Offen'});
      console.log(defineEnum(['Open']).label('Open', 'de'));`;
    assert.equal(run(code), 'Offen');
  });

  it('runs the editorfor command', () => {
    writeFileSync(
      join(APP, 'order.json'),
      '{"type": "object", "properties": {"total": {"title": "Grand total"}}}',
    );
    shell('npm exec --no -- editorfor extract order.json --out texts.xlf --locale de', APP);
    assert.match(readFileSync(join(APP, 'texts.xlf'), 'utf8'), /<source>Grand total<\/source>/);
  });
});

describe('with a bundler', () => {
  const registeredBy = async (code) => {
    const bundle = await bundled(code);
    return TAGS.filter((tag) => bundle.includes(`define("${tag}"`));
  };

  it('registers every element from a bare import of editorfor', async () => {
    assert.deepEqual(await registeredBy("import 'editorfor';"), TAGS);
  });

  for (const tag of ['bool-toggle', 'currency-input', 'enum-select']) {
    it(`registers only <${tag}> from its own entry`, async () => {
      assert.deepEqual(await registeredBy(`import 'editorfor/${tag}';`), [tag]);
    });
  }

  it('keeps under a kilobyte for one small function of the core', async () => {
    const bundle = await bundled("import {humanize} from 'editorfor/core'; console.log(humanize('a'));");
    assert.ok(bundle.length < 1000, `${bundle.length} bytes:\n${bundle.slice(0, 2000)}`);
  });
});

describe('the typings', () => {
  it('compile for a strict app that checks its libraries', () => {
    const imports = ENTRIES.filter((entry) => !isForFramework(entry)).map(
      ({specifier}) => `import '${specifier}';`,
    );
    const use = `const price: string | null = document.createElement('currency-input').value;
      const isOn: boolean | null = document.querySelector('bool-toggle')!.value;
      const record: unknown = JSON.parse(document.createElement('model-editor').defaultValue ?? '{}');
      const shown: unknown = JSON.parse(document.createElement('model-display').defaultValue ?? '{}');
      // @ts-expect-error An amount is never a float.
      const float: number = document.createElement('currency-input').value;`;
    assert.deepEqual(typeErrors(join(APP, 'page'), [['main.ts', [...imports, use].join('\n')]]), []);
  });

  it('of the core need no DOM', () => {
    const imports = ['core', 'decorators', 'resources']
      .map((entry) => `import 'editorfor/${entry}';`)
      .join('\n');
    assert.deepEqual(
      typeErrors(join(APP, 'server'), [['main.ts', imports]], {lib: ['es2023'], types: ['node']}),
      [],
    );
  });
});
