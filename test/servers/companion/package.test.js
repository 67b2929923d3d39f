import assert from 'node:assert/strict';
import {cpSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {after, before, describe, it} from 'node:test';
import {launchChromium} from '../../../scripts/browsers/chromium.js';
import {ROOT} from '../../../scripts/files.js';
import {startApp} from '../dotnet.js';
import {NEEDS_DOTNET, run} from '../toolchains.js';
import {openForm} from './browser.js';

const LIBRARY = 'aspnetcore/EditorFor.AspNetCore';
const ASSETS = '/_content/EditorFor.AspNetCore';

/** Packs the library, and adds it to a copy of `app/`. Its own feed and packages folder keep any older copy out. */
function install(folder) {
  const project = join(folder, 'app');
  run('dotnet', ['pack', join(ROOT, LIBRARY), '--output', join(folder, 'feed')]);
  cpSync(join(import.meta.dirname, 'app'), project, {recursive: true});
  writeFileSync(
    join(project, 'nuget.config'),
    `<configuration>
      <config><add key="globalPackagesFolder" value="../packages" /></config>
      <packageSources><clear /><add key="feed" value="../feed" /></packageSources>
    </configuration>`,
  );
  run('dotnet', ['add', 'package', 'EditorFor.AspNetCore'], {cwd: project, env: {NUGET_PACKAGES: undefined}});
  return join(project, 'Shop.csproj');
}

describe('the packed companion, in a new app with a German culture', NEEDS_DOTNET, () => {
  let folder, app, browser, sample;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'editorfor-companion-'));
    app = await startApp(install(folder), {TZ: 'America/New_York'});
    browser = await launchChromium();
    sample = await (await fetch(`${app.origin}/sample`)).json();
  });
  after(async () => {
    await Promise.all([browser?.close(), app?.stop()]);
    rmSync(folder, {recursive: true, force: true});
  });

  const open = (test, path, language) => openForm(test, browser, app.origin + path, language);
  const box = (form, pointer) => `${form.field(pointer)} input`;

  /** Saves, and gives what the server bound. */
  async function bound(form) {
    await form.save();
    const errors = await form.page.$$eval('[server-errors]', (all) => all.map((one) => one.serverErrors));
    assert.deepEqual(errors, []);
    assert.deepEqual(form.problems, []);
    return JSON.parse((await form.texts('pre'))[0]);
  }

  /** Posts text that the elements would not let through, and loads the response. */
  async function postRaw(form, entries) {
    await form.page.$eval(
      'form',
      (element, entries) => {
        element.noValidate = true;
        element.addEventListener('formdata', ({formData}) => {
          for (const [name] of entries) formData.delete(name);
          for (const entry of entries) formData.append(...entry);
        });
      },
      entries,
    );
    await form.follow('form button');
  }

  it('serves the script once, and the German messages on demand', async (test) => {
    const {requests, problems} = await open(test, '/All');
    assert.deepEqual(
      requests.filter((path) => /editorfor\b[^/]*$/.test(path)),
      [`${ASSETS}/editorfor.js`],
    );
    assert.ok(requests.some((path) => path.startsWith(`${ASSETS}/de-`)));
    assert.deepEqual(problems, []);
  });

  for (const language of ['de-DE', 'en-US']) {
    it(`binds an untouched model of every type back to an equal object in ${language}`, async (test) => {
      assert.deepEqual(await bound(await open(test, '/All', language)), sample);
    });
  }

  it('binds what is typed in German, with every digit', async (test) => {
    const form = await open(test, '/All');
    assert.deepEqual(await form.texts(`${form.field('/Lines/0/Product')} label`), ['Artikel']);
    await form.retype(box(form, '/Price'), '1.234,5');
    await form.retype(box(form, '/Id'), '-9223372036854775807');
    await form.retype(box(form, '/Exact'), '7.922.816.251.426.433.759.354.395,0335');
    await form.retype(box(form, '/Weight'), '2,5');
    await form.retype(box(form, '/Surname'), 'Çelik Weiß');
    await form.retype(box(form, '/BySize/Small'), '0,25');
    await (await form.page.$$(box(form, '/Rights')))[2].click();
    await form.page.click(`${box(form, '/Marks')}:checked`);
    assert.deepEqual(await bound(form), {
      ...sample,
      Price: '1234.50',
      Id: '-9223372036854775807',
      Exact: '7922816251426433759354395.0335',
      Weight: '2.5',
      Surname: 'Çelik Weiß',
      BySize: {Small: '0.25', Large: '7.5'},
      Rights: 'Read, Audit, Own',
      Marks: 0,
    });
  });

  it("checks the attributes' rules in the browser, in German", async (test) => {
    const form = await open(test, '/All');
    await form.retype(box(form, '/Lines/1/Count'), '100');
    await form.retype(box(form, '/Surname'), 'Ada!');
    await form.retype(box(form, '/Level'), '256');
    const issues = await form.page.$eval('model-editor', ({issues}) =>
      issues.map(({path, keyword}) => `${path.join('.')} ${keyword}`),
    );
    assert.deepEqual(issues.sort(), ['Level maximum', 'Lines.1.Count maximum', 'Surname pattern']);
    assert.deepEqual(await form.errorsAt('/Lines/1/Count'), ['Geben Sie höchstens 99 ein']);
  });

  it('keeps the rest of the model while a failed post is put right', async (test) => {
    const form = await open(test, '/All');
    await postRaw(form, [
      ['all.Lines[1].Count', 'viele'],
      ['all.ByName[eu]', 'teuer'],
      ['all.BySize.Large', 'groß'],
    ]);
    for (const [pointer, text, right] of [
      ['/Lines/1/Count', 'viele', '1'],
      ['/ByName/eu', 'teuer', '1,5'],
      ['/BySize/Large', 'groß', '7,5'],
    ]) {
      const input = `${box(form, pointer)}:not([part~="key"])`;
      assert.equal(await form.page.$eval(input, ({value}) => value), text);
      assert.match((await form.errorsAt(pointer))[0], RegExp(`The value '${text}' is not valid`));
      await form.retype(input, right);
    }
    assert.deepEqual(await bound(form), sample);
  });

  it('fills in a null model of an MVC view', async (test) => {
    const form = await open(test, '/customer');
    await form.retype(box(form, '/Name'), 'Weiß');
    await form.retype(box(form, '/Credit'), '1.234,56');
    assert.deepEqual(await bound(form), {Name: 'Weiß', Credit: '1234.56', Since: null});
  });

  it("posts under an editor template's prefix", async (test) => {
    const form = await open(test, '/contract');
    assert.equal(await form.page.$eval('model-editor', ({name}) => name), 'Buyer');
    assert.deepEqual(await bound(form), {Buyer: {Name: 'Ada', Credit: '1.5', Since: null}});
  });

  it('is refused without the antiforgery token', async () => {
    const body = new URLSearchParams({Name: 'Ada', Credit: '1'});
    assert.equal((await fetch(`${app.origin}/customer`, {method: 'POST', body})).status, 400);
  });

  it('binds single controls, and shows a server error on one', async (test) => {
    const form = await open(test, '/Controls');
    await form.retype('#Input_Price >>> input', '13');
    await form.save();
    assert.deepEqual(await form.texts('#Input_Price >>> [part~="error"]'), ['13 bringt Unglück.']);
    await form.retype('#Input_Price >>> input', '1.234,5');
    assert.deepEqual(await bound(form), {
      Price: '1234.50',
      Size: 'Large',
      Days: 'Monday, Friday',
      Rights: 'Read, Own',
      Sizes: ['Large', 'Small'],
      Active: false,
      Approved: null,
      Fees: [{Amount: '0.50'}, {Amount: '12345678901234567.89'}],
    });
  });

  it('posts email and web addresses with umlauts, and still catches a mistyped one', async (test) => {
    const form = await open(test, '/Contact');
    await form.retype(box(form, '/Email'), 'joerg');
    assert.deepEqual(await form.errorsAt('/Email'), ['Keine Adresse.']);
    await form.retype(box(form, '/Email'), 'jörg@köln.example');
    assert.deepEqual(await bound(form), {Email: 'jörg@köln.example', Site: 'https://müller.example/Köln'});
  });

  it('checks [Compare] before the post', async (test) => {
    const form = await open(test, '/SignUp');
    await form.retype(box(form, '/Password'), 'hunter22');
    await form.retype(box(form, '/Repeat'), 'hunter23');
    assert.deepEqual(await form.errorsAt('/Repeat'), ['Die Kennwörter sind verschieden.']);
    await form.retype(box(form, '/Password'), 'hunter23');
    assert.deepEqual(await bound(form), {User: 'ada', Password: 'hunter23'});
  });

  it('keeps secrets out of the page, before and after a failed post', async (test) => {
    const form = await open(test, '/SignUp');
    assert.doesNotMatch(await form.page.content(), /secret/);
    await postRaw(form, [
      ['Account.Password', 'secret-one'],
      ['Account.Repeat', 'secret-two'],
      ['Account.Pin', 'secret-pin'],
      ['Account.Numbers', '1'],
      ['Account.Numbers', 'zwei'],
    ]);
    assert.doesNotMatch(await form.page.content(), /secret/);
    assert.deepEqual(await form.errorsAt('/Repeat'), ['Die Kennwörter sind verschieden.']);
    assert.deepEqual(await form.errorsAt('/Pin'), ['The supplied value is invalid for Pin.']);
    assert.deepEqual(await form.page.$eval('model-editor', ({value}) => value.Numbers), [1, 'zwei']);
  });

  it("gives a schema with JSON names, which the API's own response fits", async (test) => {
    const form = await open(test, '/customer');
    const {issues, size} = await form.page.evaluate(async () => {
      const editor = document.createElement('model-editor');
      editor.schema = await (await fetch('/schema')).json();
      editor.defaultValue = await (await fetch('/json')).text();
      document.body.append(editor);
      await editor.updateComplete;
      return {issues: editor.issues, size: editor.value.size};
    });
    assert.deepEqual({issues, size}, {issues: [], size: 'Large'});
    assert.deepEqual(form.problems, []);
  });

  it('says how to get the script bundle when it is missing', () => {
    const copy = join(folder, 'unbuilt/aspnetcore');
    cpSync(join(ROOT, 'aspnetcore'), copy, {
      recursive: true,
      filter: (path) => !/[/\\](bin|obj)$/.test(path),
    });
    assert.throws(
      () => run('dotnet', ['pack', join(copy, 'EditorFor.AspNetCore')]),
      /The script bundle is missing .* Run 'npm install'/,
    );
  });
});
