import {expect} from '@open-wc/testing';
import {
  choose,
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  shownError,
  shownText,
  textOf,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const chosen = (root) => textOf(deep(root, 'select').selectedOptions[0]);
const offered = (root) => [...deep(root, 'select').options].filter(({hidden}) => !hidden).map(textOf);

const payment = objectOf({
  pay: {
    properties: {note: STRING},
    oneOf: [
      objectOf({kind: {const: 'card'}, number: {type: 'integer'}}, {required: ['kind', 'number']}),
      objectOf(
        {kind: {const: 'bank'}, iban: {type: 'string', minLength: 5}, fast: {default: true}},
        {required: ['kind', 'iban']},
      ),
    ],
  },
});

describe('<model-editor> unions', () => {
  it('brings a branch’s draft back, and holds only the active branch', async () => {
    const {editor, at} = await editorFor(payment, {pay: {kind: 'card', number: 1, note: 'n', unknown: 0}});
    await typeAndLeave(at('/pay/number'), '12x');
    await choose(at('/pay/kind'), 'Bank');
    expect(editor.value).to.deep.equal({pay: {kind: 'bank', note: 'n', unknown: 0, fast: true}});
    expect(focused()).to.equal(controlIn(at('/pay/kind')));
    await fill(at('/pay/iban'), 'CH123');
    expect(editor.issues).to.deep.equal([]);
    await choose(at('/pay/kind'), 'Card');
    expect([editor.value, shownText(at('/pay/number'))]).to.deep.equal([
      {pay: {kind: 'card', note: 'n', unknown: 0}},
      '12x',
    ]);
    await choose(at('/pay/kind'), 'Bank');
    expect(editor.value.pay.iban).to.equal('CH123');
  });

  it('chooses nothing for no value, and can go back to none', async () => {
    const {editor, at} = await editorFor(payment);
    expect(chosen(at('/pay'))).to.equal('Not set');
    await choose(at('/pay'), 'Card');
    expect(editor.value).to.deep.equal({pay: {kind: 'card'}});
    await choose(at('/pay'), 'Not set');
    expect(editor.value).to.deep.equal({});
  });

  it('offers each type of a type union', async () => {
    const {editor, at, push} = await editorFor(
      objectOf({on: {type: ['string', 'array', 'boolean'], items: STRING}}),
      {on: 'push'},
    );
    expect(offered(at('/on'))).to.deep.equal(['Not set', 'Text', 'List', 'Yes or no']);
    await choose(at('/on'), 'List');
    await push('Add item');
    await fill(at('/on/0'), 'tag');
    expect(editor.value).to.deep.equal({on: ['tag']});
    await choose(at('/on'), 'Text');
    expect(editor.value).to.deep.equal({on: 'push'});
    await fill(at('/on'), 'pull');
    expect([editor.value, chosen(at('/on'))]).to.deep.equal([{on: 'pull'}, 'Text']);
  });

  it('picks a template for each item of a mixed list', async () => {
    const {at} = await editorFor({type: 'array', items: {oneOf: [STRING, objectOf({url: STRING})]}}, [
      'a',
      {url: 'b'},
    ]);
    expect([deep(at('/0'), 'input').value, shownText(at('/1/url'))]).to.deep.equal(['a', 'b']);
  });

  it('keeps an anyOf branch on show, with its data, when an edit stops it holding', async () => {
    const anyOf = [
      objectOf({a: STRING, a2: STRING, a3: STRING}),
      objectOf({b: STRING, c: STRING}, {required: ['b']}),
    ];
    const {editor, at} = await editorFor({anyOf}, {a: '1', a2: '2', a3: '3', b: '4', c: '5'});
    await fill(at('/b'), '');
    expect([editor.value, focused() === controlIn(at('/b'))]).to.deep.equal([
      {a: '1', a2: '2', a3: '3', c: '5'},
      true,
    ]);
  });

  it('tells lists apart by their items, and draws no control for a constant branch', async () => {
    const oneOf = [
      {const: 0, title: 'Off'},
      {type: 'array', items: STRING},
      {type: 'array', items: {type: 'number'}},
    ];
    const {editor, at} = await editorFor(objectOf({a: {oneOf}}), {a: 0});
    expect([offered(at('/a')), deepAll(editor, 'select').length]).to.deep.equal([
      ['Not set', 'Off', 'List (Text)', 'List (Number)'],
      1,
    ]);
  });
});

describe('<model-editor> conditions', () => {
  const schema = objectOf(
    {country: STRING, last: STRING},
    {
      if: {properties: {country: {const: 'US'}}, required: ['country']},
      then: {properties: {state: STRING, zone: {type: 'integer'}}, required: ['state']},
    },
  );

  it('adds a field at once, drops it from the value when hidden, and brings it back in place', async () => {
    const loaded = {country: 'US', state: 'NY', last: 'z'};
    const {editor, at} = await editorFor(schema, loaded);
    await typeAndLeave(at('/zone'), 'x');
    await fill(at('/country'), 'U');
    expect([at('/state'), editor.value, editor.issues]).to.deep.equal([null, {country: 'U', last: 'z'}, []]);
    const box = focused();
    await fill(at('/country'), 'US');
    expect(focused()).to.equal(box);
    expect(JSON.stringify(editor.value)).to.equal(JSON.stringify(loaded));
    expect(shownText(at('/zone'))).to.equal('x');
  });

  it('brings nothing back from a value that has been replaced', async () => {
    const {editor, at} = await editorFor(schema, {country: 'US', state: 'NY'});
    await typeAndLeave(at('/country'), 'CH');
    editor.value = {country: 'DE'};
    await editor.updateComplete;
    await fill(at('/country'), 'US');
    expect(editor.value).to.deep.equal({country: 'US'});
  });

  it('keeps focus in the form when a field hides itself, or an overlay draws it anew', async () => {
    const {editor, at} = await editorFor(
      {type: 'object', properties: {first: STRING}, if: {required: ['a']}, then: objectOf({a: STRING})},
      {a: 'x'},
    );
    await fill(at('/a'), '');
    expect([at('/a'), focused() === controlIn(at('/first'))]).to.deep.equal([null, true]);
    editor.overlay = {'/first': {title: 'Other'}};
    await editor.updateComplete;
    expect(focused()).to.equal(controlIn(at('/first')));
  });

  it('follows the dependency keywords', async () => {
    const {editor, at, save} = await editorFor(
      objectOf(
        {card: STRING, holder: STRING},
        {dependentRequired: {card: ['holder']}, dependentSchemas: {card: {properties: {cvc: STRING}}}},
      ),
    );
    expect(at('/cvc')).to.equal(null);
    await fill(at('/card'), '4');
    await fill(at('/cvc'), '1');
    await save();
    expect(controlIn(at('/holder')).getAttribute('aria-required')).to.equal('true');
    expect(shownError(at('/holder'))).to.be.a('string');
    await fill(at('/card'), '');
    expect(editor.value).to.deep.equal({});
  });
});
