import {expect} from '@open-wc/testing';
import {html} from 'lit';
import {
  controlIn,
  deepAll,
  fill,
  formWith,
  savedStateOf,
  settle,
  shownError,
  typeAndLeave,
} from '../../support/browser.js';
import {displayFor, editorFor, manyStrings, objectOf, STRING} from '../../support/editor.js';

const PASSWORD = {...STRING, format: 'password'};
const LOGIN = objectOf({user: STRING, key: PASSWORD});
const GIVEN = {user: 'ada', key: 'hunter2'};
const DOTS = '••••••••';

/** Each place for a secret: a property's schema, its value, and what is kept of that for navigation. */
const PLACES = {
  'a hidden object': [{...LOGIN, 'x-hidden': true}, GIVEN, {user: 'ada'}],
  'an unscaffolded object': [{...LOGIN, 'x-scaffold': false}, GIVEN, {user: 'ada'}],
  'an object that a template draws': [{...LOGIN, 'x-template': 'own'}, GIVEN, {user: 'ada'}],
  'an object shown as JSON': [{...LOGIN, 'x-template': 'json'}, GIVEN, {user: 'ada'}],
  'a table': [{type: 'array', 'x-template': 'table', items: LOGIN}, [GIVEN], [{user: 'ada'}]],
  'a list': [{type: 'array', items: {...STRING, writeOnly: true}}, ['hunter2'], [null]],
  'a dictionary': [{type: 'object', additionalProperties: LOGIN}, {x: GIVEN}, {x: {user: 'ada'}}],
  'the keys of a write-only dictionary': [{type: 'object', writeOnly: true}, {hunter2: 1}, undefined],
  'a branch that is not chosen': [
    {oneOf: [objectOf({user: STRING, key: STRING}, {required: ['user']}), {...LOGIN, required: ['other']}]},
    GIVEN,
    {user: 'ada'},
  ],
  'a condition that does not hold': [
    objectOf({user: STRING, key: STRING}, {if: {required: ['other']}, then: LOGIN}),
    GIVEN,
    {user: 'ada'},
  ],
  'a value of the wrong sort': [PASSWORD, ['hunter2'], undefined],
};

const templates = {own: {edit: ({text}) => html`<p>${text}</p>`, display: ({text}) => text}};

const stateAfter = async (action) => JSON.parse(await savedStateOf(action)).value;

/** All that can be read in an element: its markup, and the text of its boxes but for password boxes. */
const readable = (element) =>
  [element, ...deepAll(element, '*')]
    .map(({shadowRoot, type, value, localName}) =>
      ['input', 'textarea'].includes(localName) ? (type === 'password' ? '' : value) : shadowRoot?.innerHTML,
    )
    .join(' ');

describe('a secret', () => {
  for (const [place, [schema, value, kept]] of Object.entries(PLACES)) {
    const model = objectOf({name: STRING, it: schema});

    it(`in ${place} stays out of the navigation state`, async () => {
      const {at, editor} = await editorFor(model, {it: value}, {templates});
      const state = await stateAfter(() => fill(at('/name'), 'x'));
      expect(state).to.deep.equal(kept ? {it: kept, name: 'x'} : {name: 'x'});
      expect(editor.value.it).to.deep.equal(value);
    });

    it(`in ${place} is masked in a display and as text`, async () => {
      const markup = ['', '/it']
        .flatMap((path) =>
          ['text', 'display'].map((mode) => `<model-field path="${path}" mode="${mode}"></model-field>`),
        )
        .join('');
      for (const mount of [displayFor, editorFor]) {
        const {editor} = await mount(model, {name: 'Lovelace', it: value}, {templates, markup});
        expect(readable(editor)).to.contain('Lovelace').and.contain(DOTS).and.not.contain('hunter2');
      }
    });

    it(`in ${place} is masked in a read-only editor`, async () => {
      const {editor} = await editorFor(
        model,
        {name: 'Lovelace', it: value},
        {templates, attributes: 'readonly'},
      );
      expect(readable(editor)).to.contain('Lovelace').and.not.contain('hunter2');
    });
  }

  it('can be edited again once its editor is no longer read-only', async () => {
    const schema = objectOf({token: {...STRING, writeOnly: true}});
    const {editor} = await editorFor(schema, {token: 'abc'}, {attributes: 'readonly'});
    expect(controlIn(editor).value).to.equal(DOTS);
    editor.readonly = false;
    await settle();
    expect([controlIn(editor).value, editor.value]).to.deep.equal(['abc', {token: 'abc'}]);
  });

  it('leaves the navigation state when an overlay makes it one', async () => {
    const {editor, at} = await editorFor(objectOf({a: STRING, b: STRING}), {b: 'kept'});
    await fill(at('/a'), 'hunter2');
    const state = await stateAfter(() => (editor.overlay = {'/a': {writeOnly: true}}));
    expect(state).to.deep.equal({b: 'kept'});
  });

  it('stays out of the state of a control on its own', async () => {
    const form = await formWith(`<currency-input schema='{"writeOnly":true}'></currency-input>`);
    expect(await savedStateOf(() => fill(form, '12'))).to.equal('[]');
    expect(form.firstElementChild.value).to.equal('12.00');
  });

  for (const [kind, text, value] of [
    [{type: 'integer'}, '1234', 1234],
    [{}, 'hunter2', 'hunter2'],
  ]) {
    it(`is typed into a password box where its type is ${kind.type ?? 'not given'}`, async () => {
      const {editor} = await editorFor(objectOf({pin: {...kind, 'x-template': 'password'}}));
      await typeAndLeave(editor, text);
      expect([controlIn(editor).type, editor.value]).to.deep.equal(['password', {pin: value}]);
    });
  }

  for (const [key, message, shown] of [
    ['ab', 'Expected a label but received "ab"', `Expected a label but received "${DOTS}"`],
    ['hunter2', 'hunter2 is too common', `${DOTS} is too common`],
    ['password', 'Choose another password', 'Choose another password'],
  ]) {
    it(`is not given away by the message: ${message}`, async () => {
      const validators = [() => ({path: '/key', message})];
      const {editor, save, summary} = await editorFor(LOGIN, {key}, {validators});
      await save();
      expect([shownError(editor), editor.validationMessage, summary()]).to.deep.equal([
        shown,
        shown,
        [`Key: ${shown}`],
      ]);
    });
  }
});

describe('the navigation state', () => {
  it('has each keystroke in a long form too', async () => {
    const {at} = await editorFor(objectOf(manyStrings(300)));
    expect(await stateAfter(() => fill(at('/f1'), 'ab'))).to.deep.equal({f1: 'ab'});
  });

  it('follows a value that a script sets after an edit', async () => {
    const {editor} = await editorFor(LOGIN);
    await fill(editor, 'ab');
    expect(await stateAfter(() => (editor.value = {user: 'bo', key: 'x'}))).to.deep.equal({user: 'bo'});
  });
});
