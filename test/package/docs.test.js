import assert from 'node:assert/strict';
import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {describe, it} from 'node:test';
import {parseFragment} from 'parse5';
import {elementsOf} from '../../scripts/api/manifest.js';
import {readJson, readText, ROOT} from '../../scripts/files.js';
import {APP} from './installed.js';
import {codeBlocks, PAGES} from './manual.js';
import {lendDevelopmentPackages, typeErrors} from './type-errors.js';

const ELEMENTS = new Map(
  elementsOf(readJson('custom-elements.json')).map((element) => [element.tagName, element]),
);
const GLOBAL_ATTRIBUTE =
  /^(id|class|style|lang|dir|slot|hidden|form|title|autofocus|tabindex|(data|aria|v)-.*|[[(*#@:.?].*)$/;
/** What an untyped example can still get wrong: its syntax, and the names that it imports. */
const isScriptError = ({code}) => code < 2000 || [2305, 2724].includes(code);

const blocks = PAGES.flatMap(codeBlocks);
const blocksIn = (...languages) => blocks.filter(({language}) => languages.includes(language));

function* elementsIn(node) {
  for (const child of (node.content ?? node).childNodes ?? []) {
    if (child.tagName) yield child;
    yield* elementsIn(child);
  }
}

const scriptsIn = (html, type) =>
  [...elementsIn(parseFragment(html))]
    .filter(
      ({tagName, attrs}) =>
        tagName === 'script' && attrs.some(({name, value}) => name === 'type' && value === type),
    )
    .flatMap(({childNodes}) => childNodes[0]?.value ?? []);

function checkAttribute(element, {name, value}) {
  if (GLOBAL_ATTRIBUTE.test(name)) return;
  const attribute = element.attributes.find((candidate) => candidate.name === name);
  // Any other attribute of a <model-field> is passed on to its control.
  if (!attribute && element.tagName === 'model-field') return;
  assert.ok(attribute, `<${element.tagName}> has no attribute "${name}".`);
  const type = attribute.type?.text ?? '';
  if (type.startsWith("'"))
    assert.ok(type.includes(`'${value}'`), `${name}="${value}" is not one of ${type}.`);
  if (name === 'schema' || name === 'overlay' || (name === 'value' && element.tagName.startsWith('model-')))
    JSON.parse(value);
}

describe("the manual's examples", () => {
  const scripts = [
    // `npm run test:frameworks` compiles that page's examples and all JSX, each where its framework is installed.
    ...blocksIn('ts', 'js').filter(({page}) => page !== 'docs/frameworks.md'),
    ...blocksIn('html').flatMap((block) =>
      scriptsIn(block.code, 'module').map((code) => ({...block, language: 'js', code})),
    ),
  ];
  const folder = join(APP, 'examples');
  lendDevelopmentPackages(folder);
  const files = scripts.map(({language, code}, index) => [`${index}.${language}`, code]);
  const errors = typeErrors(folder, files, {skipLibCheck: true, types: ['node']});

  it('compile with sound options', () => {
    assert.deepEqual(
      errors.filter(({file}) => !files.some(([name]) => name === file)),
      [],
    );
  });

  scripts.forEach(({page, line, language}, index) => {
    it(`${page}:${line} compiles against the installed package`, () => {
      const own = errors.filter(
        (error) => error.file === files[index][0] && (language !== 'js' || isScriptError(error)),
      );
      assert.deepEqual(
        own.map((error) => `${page}:${line + error.line - 1} ${error.message}`),
        [],
      );
    });
  });

  for (const {page, line, code} of blocksIn('json')) {
    it(`${page}:${line} is JSON`, () => assert.doesNotThrow(() => JSON.parse(code)));
  }

  for (const {page, line, code} of blocksIn('html')) {
    it(`${page}:${line} is well-formed, and uses only attributes that exist`, () => {
      const fragment = parseFragment(code, {
        onParseError: (error) => assert.fail(`${error.code} on line ${line + error.startLine - 1}`),
      });
      for (const {tagName, attrs, sourceCodeLocation} of elementsIn(fragment)) {
        if (!ELEMENTS.has(tagName)) continue;
        assert.ok(sourceCodeLocation.endTag, `<${tagName}> needs an end tag.`);
        for (const attribute of attrs) checkAttribute(ELEMENTS.get(tagName), attribute);
      }
      for (const json of scriptsIn(code, 'application/json')) JSON.parse(json);
    });
  }
});

describe("the manual's links", () => {
  const proseOf = (page) => readText(page).replace(/^( *)```[^]*?^\1```$/gm, '');
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );

  for (const page of PAGES) {
    it(`of ${page} lead somewhere`, () => {
      const links = [
        ...proseOf(page)
          .replace(/`[^`\n]*`/g, '')
          .matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]*))?\)/g),
      ];
      const broken = links.filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      });
      assert.deepEqual(
        broken.map(([link]) => link),
        [],
      );
    });
  }
});
