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

  it("a dictionary shows its keys as text beside its values' boxes", async () => {
    const schema = {type: 'object', additionalProperties: {type: 'string'}};
    const editor = await editorWithout('templates/edit/key-input', schema, {city: 'Oslo'});
    expect(texts(editor, '[part~=key]')).to.deep.equal(['city']);
    expect(texts(editor, 'input')).to.deep.equal(['Oslo']);
  });

  it('a union says so and shows the branch in use', async () => {
    const schema = {properties: {size: {oneOf: [{type: 'string'}, {type: 'boolean'}]}}};
    const editor = await editorWithout('internal/controls/branch-select', schema, {size: 'Large'});
    expect(texts(editor, '[part~=schema-error]')).to.deep.equal(['The list of types did not load.']);
    expect(texts(editor, 'input')).to.deep.equal(['Large']);
  });

  it('a colour says so and has a plain box', async () => {
    const schema = {properties: {paint: {type: 'string', format: 'color'}}};
    const editor = await editorWithout('templates/edit/color', schema, {paint: '#ff0000'});
    expect(texts(editor, '[part~=schema-error]')[0]).to.contain('The template "color" failed');
    expect(texts(editor, 'input')).to.deep.equal(['#ff0000']);
  });
});
