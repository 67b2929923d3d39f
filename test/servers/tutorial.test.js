import assert from 'node:assert/strict';
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {after, before, describe, it} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {readJson, readText, ROOT} from '../../scripts/files.js';
import {codeBlocks} from '../package/manual.js';
import {openForm} from './companion/browser.js';
import {startServer} from './start-server.js';
import {NEEDS_DOTNET, run} from './toolchains.js';

const TUTORIAL = 'docs/tutorial-aspnet.md';

const LANGUAGES = [
  {
    name: 'English',
    path: '/',
    labels: ['Your name', 'Email', 'Size', 'Quantity', 'Tip'],
    sizes: ['Small', 'Large'],
    loadedTip: '',
    required: 'This field is required',
    range: 'Enter 20 or less',
    stock: 'We have only 5 in stock.',
    saved: 'Your order is saved.',
    typedTip: '2.50',
    tip: 2.5,
  },
  {
    name: 'German',
    path: '/?culture=de',
    labels: ['Ihr Name', 'E-Mail', 'Größe', 'Menge', 'Trinkgeld'],
    sizes: ['Klein', 'Groß'],
    loadedTip: '2,50\u00a0€',
    required: 'Dieses Feld ist erforderlich',
    range: 'Geben Sie höchstens 20 ein',
    stock: 'Wir haben nur 5 auf Lager.',
    saved: 'Ihre Bestellung ist gespeichert.',
    typedTip: '3,75',
    tip: 3.75,
  },
];

/** Lists the page's steps in order. A step is a command, or a file whose name stands in bold above its code. */
function readSteps() {
  const lines = readText(TUTORIAL).split('\n');
  return codeBlocks(TUTORIAL).flatMap(({line, language, code}) => {
    if (language === 'html') return [];
    if (language === 'sh') return code.match(/.+/g).map((command) => ({command}));
    const [, file] = /^\*\*`(.+)`\*\*$/.exec(lines[line - 4]) ?? [];
    assert.ok(file, `${TUTORIAL}:${line} has no file name above it.`);
    return [{file, code}];
  });
}

/** Copies what `dotnet pack` reads from a checkout in which `npm install` has run. */
function copyCheckout(target) {
  for (const part of ['aspnetcore', 'dist/cdn'])
    cpSync(join(ROOT, part), join(target, part), {
      recursive: true,
      filter: (path) => !/[\\/](bin|obj)$/.test(path),
    });
}

describe('the ASP.NET Core tutorial', NEEDS_DOTNET, () => {
  let folder, cwd, steps, browser;
  before(async () => {
    folder = cwd = mkdtempSync(join(tmpdir(), 'editorfor-tutorial-'));
    copyCheckout(join(folder, 'editorfor'));
    steps = readSteps();
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    rmSync(folder, {recursive: true, force: true});
  });

  /** Follows the page up to its next `dotnet run`, and gives the running app. */
  function followUntilRun(packagesFolder) {
    const env = {NUGET_PACKAGES: join(folder, packagesFolder)};
    while (steps.length) {
      const {command = '', file, code} = steps.shift();
      const [program, ...parameters] = command.replace(':5080', ':0').split(' ');
      if (file) {
        mkdirSync(dirname(join(cwd, file)), {recursive: true});
        writeFileSync(join(cwd, file), code);
      } else if (program === 'cd') {
        cwd = join(cwd, parameters[0]);
      } else if (command === 'npm install') {
        // The tutorial needs this command only for the build, which has run before this suite.
        assert.equal(readJson('package.json').scripts.prepare, 'npm run build');
      } else if (command.startsWith('dotnet run ')) {
        rmSync(join(folder, 'editorfor'), {recursive: true, force: true});
        return startServer(program, parameters, {cwd, env});
      } else {
        run(program, parameters, {cwd, env});
      }
    }
    assert.fail(`${TUTORIAL} does not run the app again.`);
  }

  for (const words of LANGUAGES) {
    it(`gives a form that refuses a bad order and saves a good one, in ${words.name}`, async (test) => {
      // Each run has an empty package cache, so the second restores as a new machine would, from `nuget.config` alone.
      const app = await followUntilRun(`packages-${words.name}`);
      test.after(() => app.stop());
      const form = await openForm(test, browser, app.origin + words.path, 'en-US');
      const input = (pointer) => `${form.field(pointer)} input`;
      const textOf = (pointer) => form.page.$eval(input(pointer), ({value}) => value);
      const clear = async (pointer) => {
        await form.page.click(input(pointer), {count: 3});
        await form.page.keyboard.press('Backspace');
      };

      const labels = await form.texts('model-editor >>> [part~="label"]');
      assert.deepEqual(
        labels.map((label) => label.replace(/ ?\*$/, '')),
        words.labels,
      );
      assert.deepEqual(await form.texts(`${form.field('/Size')} option`), words.sizes);
      assert.equal(await textOf('/Tip'), words.loadedTip);

      await clear('/Customer');
      await clear('/Email');
      await form.page.focus('form button');
      await form.page.keyboard.press('Enter');
      await form.settled();
      assert.deepEqual(await form.errorsAt('/Customer'), [words.required]);
      assert.deepEqual(await form.errorsAt('/Email'), [words.required]);
      assert.equal(form.requests.filter((path) => path === '/').length, 1);

      await form.retype(input('/Customer'), 'Ada');
      await form.retype(input('/Email'), 'ada@example.com');
      await form.page.focus(`${form.field('/Size')} select`);
      await form.page.keyboard.press('End');
      await form.retype(input('/Quantity'), '30');
      assert.deepEqual(await form.errorsAt('/Quantity'), [words.range]);

      await form.retype(input('/Quantity'), '8');
      await form.save();
      assert.deepEqual(await form.errorsAt('/Quantity'), [words.stock]);
      assert.equal(await textOf('/Customer'), 'Ada');

      await form.retype(input('/Quantity'), '2');
      await form.retype(input('/Tip'), words.typedTip);
      await form.save();
      assert.deepEqual(await form.texts('body > [role="status"]'), [words.saved]);
      assert.deepEqual(JSON.parse(readFileSync(join(cwd, 'order.json'), 'utf8')), {
        Customer: 'Ada',
        Email: 'ada@example.com',
        Size: 1,
        Quantity: 2,
        Tip: words.tip,
      });
      assert.deepEqual(form.problems, []);
    });
  }

  it('has no step that was left out', () => assert.deepEqual(steps, []));
});
