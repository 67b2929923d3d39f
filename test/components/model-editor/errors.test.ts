import {expect} from '@open-wc/testing';
import {
  choose,
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  leave,
  press,
  settle,
  shownError,
  textOf,
  type,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';
import {nestedRequired} from '../../support/schemas.js';

const short = {type: 'string', minLength: 3};

describe('<model-editor> messages', () => {
  it('waits until the field is left, and clears while typing', async () => {
    const {editor, at} = await editorFor(objectOf({name: {...short, pattern: '^[a-z]{3}'}}));
    await fill(at('/name'), 'a');
    expect([shownError(editor), editor.validity.valid]).to.deep.equal([null, false]);
    await leave();
    expect(deepAll(editor, '[part~=error]').map(textOf)).to.deep.equal(['Enter at least 3 characters']);
    controlIn(at('/name')).focus();
    await press('End');
    await type('bc');
    expect(shownError(editor)).to.equal(null);
    await press('Backspace');
    expect(shownError(editor)).to.equal(null);
  });

  it('sums up a failed submit in the form’s order, focuses the first, and links to the rest', async () => {
    const {form, at, save, summary, push} = await editorFor(
      objectOf({first: short, address: objectOf({zip: short}), last: {...short, 'x-order': 1}}),
      {address: {zip: '1'}, first: 'a', last: 'b'},
    );
    await save();
    expect(summary()).to.deep.equal([
      'Last: Enter at least 3 characters',
      'First: Enter at least 3 characters',
      'Address › Zip: Enter at least 3 characters',
    ]);
    expect(focused()).to.equal(controlIn(at('/last')));
    await push(summary()[2]);
    expect(focused()).to.equal(controlIn(at('/address/zip')));
    for (const path of ['/last', '/first', '/address/zip']) await fill(at(path), 'abc');
    expect(summary()).to.deep.equal([]);
    await save();
    expect(form.submissions).to.have.length(1);
  });

  it('gives the reason when a field that nobody can see blocks the submit', async () => {
    const {form, save, summary} = await editorFor(objectOf({token: {...short, 'x-hidden': true}}), {
      token: 'a',
    });
    await save();
    expect([form.submissions, summary()]).to.deep.equal([[], ['Token: Enter at least 3 characters']]);
  });

  it('does not lose a click on Save to the message that appears above it', async () => {
    const {at, save, summary} = await editorFor(objectOf({name: short}));
    await fill(at('/name'), 'a');
    await save();
    expect(summary()).to.have.length(1);
  });
});

describe('<model-editor> validators', () => {
  const schema = objectOf({from: {type: 'integer'}, to: {type: 'integer'}, user: STRING});

  it('drops a stale answer, and lets nothing through while one is awaited', async () => {
    const calls = [];
    const validate = ({user}, {signal}) => user && new Promise((resolve) => calls.push({signal, resolve}));
    const {editor, form, at, save} = await editorFor(
      schema,
      {},
      {validators: [{watch: ['/user'], validate}]},
    );
    await fill(at('/user'), 'ab');
    await fill(at('/to'), '1');
    expect(calls.map(({signal}) => signal.aborted)).to.deep.equal([true, false]);
    await save();
    expect([form.submissions, textOf(deep(editor, '[part~=pending]'))]).to.deep.equal([[], 'Checking…']);
    calls[0].resolve([{path: ['user'], message: 'Stale'}]);
    await settle();
    expect([editor.issues, editor.checkValidity()]).to.deep.equal([[], false]);
    calls[1].resolve([{path: ['user'], message: 'Taken'}]);
    await settle();
    expect(shownError(at('/user'))).to.equal('Taken');
    await fill(at('/user'), 'c');
    calls[2].resolve();
    await settle();
    await save();
    expect(form.submissions).to.have.length(1);
  });

  it('does not pass a value whose validator failed', async () => {
    const {editor, save, summary} = await editorFor(
      schema,
      {},
      {validators: [() => Promise.reject(new Error('offline'))]},
    );
    await save();
    expect([editor.checkValidity(), summary()]).to.deep.equal([
      false,
      ['This could not be checked. Try again.'],
    ]);
  });
});

describe('<model-editor> options', () => {
  it('offers regions by country, and flags a region that no longer fits', async () => {
    const regions = {CH: ['Bern', 'Zug'], NO: ['Oslo']};
    const {editor, at} = await editorFor(
      {type: 'array', items: objectOf({country: {enum: ['CH', 'NO']}, region: STRING})},
      [{country: 'CH'}],
      {
        options: {'/*/region': {dependsOn: ['../country'], options: (country) => regions[country]}},
      },
    );
    await choose(at('/0/region'), 'Zug');
    await choose(at('/0/country'), 'NO');
    expect([editor.value, editor.issues.map(({keyword}) => keyword)]).to.deep.equal([
      [{country: 'NO', region: 'Zug'}],
      ['enum'],
    ]);
    expect(shownError(at('/0/region'))).to.be.a('string');
    await choose(at('/0/region'), 'Oslo');
    expect([editor.value[0].region, editor.issues]).to.deep.equal(['Oslo', []]);
  });
});

describe('<model-editor> limits', () => {
  const refusalOf = async (schema, value) => {
    const {editor} = await editorFor(schema);
    const errors = [];
    editor.addEventListener('schema-error', ({detail}) => errors.push(detail.message));
    editor.value = value;
    await settle();
    expect([
      editor.value === value,
      editor.checkValidity(),
      textOf(deep(editor, '[part~=schema-error]')),
    ]).to.deep.equal([true, false, errors[0]]);
    return errors[0];
  };

  it('refuses a cyclic value, deep nesting and too many fields, and keeps the value', async () => {
    const tree = objectOf({child: {$ref: '#'}});
    const cyclic = {};
    cyclic.child = cyclic;
    expect(await refusalOf(tree, cyclic)).to.contain('contains itself');
    expect(
      await refusalOf(
        tree,
        Array.from({length: 129}).reduce((child) => ({child}), {}),
      ),
    ).to.contain('128 levels');
    expect(await refusalOf({type: 'array', items: STRING}, Array(50_001).fill(''))).to.contain(
      '50,000 fields',
    );
  });

  for (const depth of [1000, 10_000])
    it(`refuses a schema of ${depth} nested required objects, and is invalid`, async () => {
      const {editor} = await editorFor(objectOf({}));
      const errors = [];
      editor.addEventListener('schema-error', ({detail}) => errors.push(detail.message));
      editor.schema = nestedRequired(depth);
      await settle();
      expect([editor.checkValidity(), errors]).to.deep.equal([
        false,
        [textOf(deep(editor, '[part~=schema-error]'))],
      ]);
      expect(errors[0]).to.contain('128 levels deep');
    });

  it('refuses a loop of references', async () => {
    const {editor} = await editorFor({$ref: '#/$defs/a', $defs: {a: {allOf: [{$ref: '#'}]}}});
    expect(textOf(deep(editor, '[part~=schema-error]'))).to.contain('loop');
  });

  it('fails a missing $ref in its own field, and keeps that field’s data', async () => {
    const {editor, at} = await editorFor(objectOf({name: STRING, pet: {$ref: '#/$defs/Pet'}}), {pet: {a: 1}});
    await fill(at('/name'), 'x');
    expect(textOf(deep(at('/pet'), '[part~=schema-error]'))).to.equal(
      'The reference "#/$defs/Pet" leads nowhere. (#/properties/pet)',
    );
    expect(editor.value).to.deep.equal({pet: {a: 1}, name: 'x'});
  });

  it('reports a value attribute that is not JSON', async () => {
    const {editor} = await editorFor(objectOf({}), undefined, {attributes: 'value="{oops"'});
    expect(textOf(deep(editor, '[part~=schema-error]'))).to.contain('The value is not valid JSON');
  });
});
