import assert from 'node:assert/strict';
import {execSync} from 'node:child_process';
import {describe, it} from 'node:test';
import {readJson, readText, ROOT} from '../../scripts/files.js';
import {codeBlocks, PAGES} from '../package/manual.js';

const FILES = execSync('git ls-files --cached --others --exclude-standard', {
  cwd: ROOT,
  encoding: 'utf8',
}).split('\n');
const wordsIn = (text) => text.match(/\w+/g) ?? [];

/** Every word of the code, its tests and its settings, and of the platform's own typings. */
const WORDS = new Set(
  [
    ...FILES.filter((file) =>
      /\.(ts|tsx|js|vue|cs|cshtml|csproj|py|rb|php)$|^\.ci\/|^(package|lit-localize)\.json$/.test(file),
    ),
    'node_modules/typescript/lib/lib.dom.d.ts',
  ].flatMap((file) => wordsIn(readText(file))),
);

/** The names in the manual that are not ours: those of ASP.NET, Rack and React, and two samples of catalog keys. */
const FOREIGN = new Set(
  wordsIn(`
  CheckBoxFor DisplayFor DisplayForModel DisplayTextFor DropDownListFor EditorForModel EnumDropDownListFor FormattedModelValue
  GetEnumSelectList HiddenFor IdFor LabelFor ListBoxFor MaxModelBindingCollectionSize NameFor PasswordFor RadioButtonFor
  TextAreaFor TypeConverter ValidationMessageFor ValidationProblemDetails ValidationSummary
  RACK_MULTIPART_TOTAL_PART_LIMIT useCallback dateOfBirth TypeMember`),
);

const PATH = /^(src|components|scripts|test|docs|demo|bench|site|aspnetcore|xliff|\.ci)\/[\w./-]*$/;
const FILE_NAME = /^[\w-]+(\/[\w-]+)*\.(ts|tsx|cs)$/;
/** A name of several words, as code spells it: `bindForm`, `FormStore`, `VENDOR_KEYWORDS`. */
const NAME = /^([A-Za-z][a-z\d]+([A-Z][a-z\d]*)+|[A-Z]+(_[A-Z]+)+)(\(.*\))?$/;

function citedIn(page) {
  const prose = readText(page).replace(/^( *)```[^]*?^\1```$/gm, '');
  return [...new Set(Array.from(prose.matchAll(/`([^`\n]+)`/g), ([, code]) => code))];
}

for (const page of PAGES) {
  describe(page, () => {
    const cited = citedIn(page);
    /** What a page's own examples make up. */
    const examples = codeBlocks(page)
      .map(({code}) => code)
      .join('\n');

    it('cites only files and folders that exist', () => {
      const exists = (path) => FILES.some((file) => `/${file}/`.includes(`/${path.replace(/\/$/, '')}/`));
      const isOwn = (path) => examples.includes(path) || /dist\b/.test(path);
      const paths = cited.filter(
        (code) => PATH.test(code) || (FILE_NAME.test(code) && /architecture|contributing/.test(page)),
      );
      assert.deepEqual(
        paths.filter((path) => !exists(path) && !isOwn(path)),
        [],
      );
    });

    it('cites only names and commands that exist', () => {
      const names = cited.filter((code) => NAME.test(code)).map((code) => wordsIn(code)[0]);
      const commands = cited.flatMap((code) => /^npm run ([\w:]+)/.exec(code)?.[1] ?? []);
      assert.deepEqual(
        [
          ...names.filter((name) => !WORDS.has(name) && !FOREIGN.has(name) && !examples.includes(name)),
          ...commands.filter((command) => !Object.hasOwn(readJson('package.json').scripts, command)),
        ],
        [],
      );
    });
  });
}
