import {expect, fixture} from '@open-wc/testing';

/** A page of its own, on which one module that loads on demand is missing. Gives its form's only control. */
async function controlWithout(module, entry, markup) {
  const frame = await fixture('<iframe></iframe>');
  const imports = {[`/components/${module}.ts`]: '/no-such-module.js'};
  frame.srcdoc = `<script type="importmap">${JSON.stringify({imports})}</script>
    <script type="module" src="/components/${entry}/index.ts"></script><form>${markup}</form>`;
  while (!frame.contentDocument.forms[0]?.firstElementChild?.updateComplete)
    await new Promise((resolve) => setTimeout(resolve, 10));
  const control = frame.contentDocument.forms[0].firstElementChild;
  await control.updateComplete;
  return control;
}

const editorWithout = (module, schema, value) =>
  controlWithout(
    module,
    'model-editor',
    `<model-editor schema='${JSON.stringify(schema)}' value='${JSON.stringify(value)}'></model-editor>`,
  );
const texts = (control, selector) =>
  [...control.shadowRoot.querySelectorAll(selector)].map((found) =>
    (found.value ?? found.textContent).trim(),
  );

describe('when code that loads on demand is missing', () => {
  it('a control with a schema says so, keeps its value and is invalid', async () => {
    const toggle = await controlWithout(
      'internal/base/schema-reader',
      'bool-toggle',
      `<bool-toggle schema='{"type":"boolean"}' value="true"></bool-toggle>`,
    );
    expect(texts(toggle, '[part~=schema-error]')[0]).to.contain('The schema reader did not load');
    expect(toggle.value).to.equal(true);
    expect(toggle.checkValidity()).to.equal(false);
  });

  it('a layout says so, and shows its fields one under another', async () => {
    const schema = {'x-template': 'tabs', properties: {city: {type: 'string', 'x-group': 'Place'}}};
    const editor = await editorWithout('templates/edit/layouts', schema, {city: 'Oslo'});
    expect(texts(editor, '[part~=schema-error]')[0]).to.contain('The template "tabs" failed');
    expect(texts(editor, 'input')).to.deep.equal(['Oslo']);
  });

  it('a field that is typed in its x-format takes no input and says why, where others go on', async () => {
    const share = {type: 'number', 'x-format': 'P0'};
    const properties = {typed: {...share, 'x-format-in-edit': true}, shown: share};
    const editor = await editorWithout(
      '../src/converters/formats/formatted-converter',
      {properties},
      {typed: 0.2},
    );
    const inputs = [...editor.shadowRoot.querySelectorAll('input')];
    expect(inputs.map(({readOnly}) => readOnly)).to.deep.equal([true, false]);
    expect(texts(editor, '[part~=error]')).to.deep.equal([
      'This field cannot be edited, because its format did not load',
    ]);
    inputs[0].value = '30';
    inputs[0].dispatchEvent(new Event('input'));
    expect([editor.value.typed, editor.checkValidity()]).to.deep.equal([0.2, true]);
  });

  it('a dictionary, a union and a colour have their controls, since they need no such code', async () => {
    const properties = {
      places: {type: 'object', additionalProperties: {type: 'string'}},
      size: {oneOf: [{type: 'string'}, {type: 'boolean'}]},
      paint: {type: 'string', format: 'color'},
    };
    const value = {places: {city: 'Oslo'}, size: 'Large', paint: '#ff0000'};
    const editor = await editorWithout('templates/edit/layouts', {properties}, value);
    expect(texts(editor, 'input')).to.deep.equal(['city', 'Oslo', 'Large', '#ff0000', '#ff0000']);
    expect(editor.shadowRoot.querySelector('[part~=chooser] option:checked').label).to.equal('Text');
  });
});
