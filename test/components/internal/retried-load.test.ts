import {expect, fixture, waitUntil} from '@open-wc/testing';
import {click, deep, textOf} from '../../support/browser.js';

/** The first control of a form on a page of its own, which has loaded nothing yet. */
async function controlAlone(entry, markup, path) {
  const frame = await fixture('<iframe style="border: 0"></iframe>');
  // A browser would take a file that an earlier page has had from its cache.
  const imports = {[path]: `${path}?page=${crypto.randomUUID()}`};
  frame.srcdoc = `<script type="importmap">${JSON.stringify({imports})}</script>
    <script type="module" src="/components/${entry}/index.ts"></script><form>${markup}</form>`;
  const find = () => frame.contentDocument.querySelector(`${entry}:defined`);
  await waitUntil(find, 'The element was not defined', {timeout: 30_000});
  await find().updateComplete;
  return find();
}

describe('a file that the server has refused once', function () {
  this.timeout(60_000);

  /** A control whose page has asked for a file in vain. The server has it now. */
  async function controlAfterOutage(path, entry, markup) {
    await fetch(`/outage?path=${path}`, {method: 'PUT'});
    try {
      return await controlAlone(entry, markup, path);
    } finally {
      await fetch(`/outage?path=${path}`, {method: 'DELETE'});
    }
  }
  const eventually = (holds) => waitUntil(holds, 'It was not loaded again', {timeout: 20_000});

  it('is loaded when a person enters the form: a layout', async () => {
    const schema = {'x-template': 'tabs', properties: {city: {type: 'string', 'x-group': 'Place'}}};
    const markup = `<model-editor schema='${JSON.stringify(schema)}'></model-editor>`;
    const editor = await controlAfterOutage('/components/templates/edit/layouts.ts', 'model-editor', markup);
    expect(textOf(deep(editor, '[part~=schema-error]'))).to.contain('tabs');
    editor.focus();
    await eventually(() => deep(editor, '[role=tab]'));
    expect(deep(editor, '[part~=schema-error]')).to.equal(null);
  });

  it('is loaded when a person enters the form: a language', async () => {
    const markup = '<currency-input lang="de" required></currency-input>';
    const input = await controlAfterOutage('/src/localize/locales/de.ts', 'currency-input', markup);
    const english = input.validationMessage;
    input.focus();
    await eventually(() => input.validationMessage !== english);
  });

  for (const [name, path, attribute] of [
    ['the schema reader', '/components/internal/base/schema-reader.ts', `schema='{"type":"boolean"}'`],
    ['a schema', '/outage/schema', 'src="/outage/schema"'],
  ])
    it(`is loaded at the next submit: ${name}`, async () => {
      const markup = `<bool-toggle ${attribute}></bool-toggle><button>Save</button>`;
      const toggle = await controlAfterOutage(path, 'bool-toggle', markup);
      toggle.form.addEventListener('submit', (event) => event.preventDefault());
      expect(toggle.checkValidity()).to.equal(false);
      await click(toggle.nextElementSibling);
      await eventually(() => toggle.validity.valid && deep(toggle, 'input'));
    });
});
