import {expect} from '@open-wc/testing';
import {html} from 'lit';
import {registerConverter, registerProvider, registerTemplate} from '../../../components/index.js';
import {
  click,
  controlIn,
  deep,
  fill,
  focused,
  leave,
  posted,
  recordEvents,
  settle,
  shownError,
  shownText,
  textOf,
  type,
  typeAndLeave,
  warningsOf,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const says = (words) => () => html`<output>${words}</output>`;
const saidAt = (wrapper) => textOf(deep(wrapper, 'output'));

describe('<model-editor> templates', () => {
  let undo = [];
  afterEach(() => undo.splice(0).forEach((unregister) => unregister()));

  const schemaWith = (keywords) => ({
    properties: {a: {$ref: '#/$defs/Code', ...keywords}},
    $defs: {Code: {allOf: [{$ref: '#/$defs/Base'}]}, Base: STRING},
  });
  const steps = ['placed', 'hinted', 'email', 'Code', 'Base', 'string'];
  steps.forEach((winner, index) => {
    it(`searches for "${winner}" before ${steps.slice(index + 1).join(', ') || 'the built-in'}`, async () => {
      const templates = Object.fromEntries(
        steps.map((name) => [name, says(name)]).filter((_, step) => step >= index),
      );
      const keywords = {...(index <= 1 && {'x-template': 'hinted'}), ...(index <= 2 && {format: 'email'})};
      const markup = index ? '' : '<model-field path="/a" template="placed"></model-field>';
      const {at} = await editorFor(schemaWith(keywords), {}, {templates, markup});
      expect(saidAt(at('/a'))).to.equal(winner);
    });
  });

  it('prefers the element’s template, then a registered one, then the built-in, live', async () => {
    const {editor, at} = await editorFor(objectOf({a: STRING}), {a: 'x'});
    undo = [registerTemplate('string', says('registered'))];
    await settle();
    expect(saidAt(at('/a'))).to.equal('registered');
    editor.templates = {string: says('own')};
    await settle();
    expect(saidAt(at('/a'))).to.equal('own');
    editor.templates = undefined;
    undo.pop()();
    await settle();
    expect(shownText(at('/a'))).to.equal('x');
  });

  it('does not take a type called "hidden" for that template', async () => {
    const {at} = await editorFor(
      {properties: {a: {$ref: '#/$defs/hidden'}}, $defs: {hidden: STRING}},
      {a: 'x'},
    );
    expect([at('/a').hidden, shownText(at('/a'))]).to.deep.equal([false, 'x']);
  });

  for (const [keywords, selector] of [
    [{format: 'multiline'}, 'textarea'],
    [{format: 'html'}, 'textarea'],
    [{format: 'password'}, 'input[type=password]'],
    [{format: 'email'}, 'input[inputmode=email]'],
    [{format: 'uri'}, 'input[type=url]'],
    [{format: 'tel'}, 'input[type=tel]'],
    [{format: 'color'}, 'input[type=color]'],
    [{format: 'date'}, 'input[type=date]'],
    [{format: 'time'}, 'input[type=time]'],
    [{format: 'date-time'}, 'input[type=datetime-local]'],
    [{'x-template': 'date'}, 'input[type=date]'],
    [{format: 'guid'}, 'input[type=text]'],
    [{enum: ['a', 'b'], 'x-template': 'radio'}, 'input[type=radio]'],
    [{type: 'boolean', 'x-template': 'select'}, 'select'],
    [{const: 'a'}, 'select'],
  ]) {
    it(`draws ${JSON.stringify(keywords)} as ${selector}`, async () => {
      const {at} = await editorFor(objectOf({a: {...STRING, ...keywords}}));
      expect(deep(at('/a'), selector)).to.not.equal(null);
    });
  }

  it('writes decimals with two places, and percentages as such', async () => {
    const {editor, at} = await editorFor(
      objectOf({a: {type: 'number', format: 'decimal'}, b: {type: 'number', 'x-template': 'percent'}}),
      {a: 1.5, b: 0.25},
    );
    expect([shownText(at('/a')), shownText(at('/b'))]).to.deep.equal(['1.50', '25%']);
    await fill(at('/b'), '7.5');
    expect(editor.value.b).to.equal(0.075);
  });

  it('hands a template all that it needs', async () => {
    let seen;
    const price = {
      type: 'number',
      maximum: 5,
      'x-currency': 'USD',
      'x-template': 'spy',
      'x-meta': {unit: 'kg'},
      'x-attributes': {class: 'mine'},
    };
    const spy = ({field, value, text, id, name, path, label, issues, meta, attributes, bind, setValue}) => {
      seen = {
        kind: field.kind,
        value,
        text,
        name,
        path,
        label,
        keywords: issues.map(({keyword}) => keyword),
        meta,
        sameId: attributes.id === id,
      };
      return html`<button type="button" ${bind({class: 'own'})} @click=${() => setValue(value - 8)}>
        Less
      </button>`;
    };
    const {editor, at, button} = await editorFor(
      objectOf({lines: {type: 'array', items: objectOf({price})}}),
      {lines: [{price: 9}]},
      {name: 'order', templates: {spy}},
    );
    expect(seen).to.deep.equal({
      kind: 'number',
      value: 9,
      text: '$9.00',
      name: 'order.lines[0].price',
      path: ['lines', 0, 'price'],
      label: 'Price',
      keywords: ['maximum'],
      meta: {unit: 'kg'},
      sameId: true,
    });
    expect([button('Less').className, textOf(button('Less').labels[0])]).to.deep.equal(['own mine', 'Price']);
    const events = recordEvents(editor);
    await click(deep(at('/lines/0/price'), 'button'));
    expect([editor.value.lines[0].price, seen.text, seen.keywords, events]).to.deep.equal([
      1,
      '$1.00',
      [],
      ['input', 'change'],
    ]);
  });

  it('lets a template draw its children, follow their values, and call the one it replaces', async () => {
    const templates = {
      object: ({value, child, children}) =>
        value?.a === undefined
          ? children()
          : html`${child('b', {label: 'Second'})}<output>${value.a + value.b}</output>`,
      integer: ({base}) => html`<span class="around">${base()}</span>`,
    };
    const {at, editor} = await editorFor(
      objectOf({sum: objectOf({a: {type: 'integer'}, b: {type: 'integer'}})}),
      {sum: {a: 1, b: 2}},
      {templates},
    );
    await fill(deep(editor, '.around input'), '40');
    expect([saidAt(at('/sum')), at('/sum/a'), textOf(deep(at('/sum/b'), 'label'))]).to.deep.equal([
      '41',
      null,
      'Second',
    ]);
  });

  it('keeps focus in a DOM node that a template makes', async () => {
    const string = ({value, setValue}) =>
      Object.assign(document.createElement('input'), {
        value: value ?? '',
        oninput: ({target}) => setValue(target.value),
      });
    const {editor, at} = await editorFor(objectOf({a: STRING}), {}, {templates: {string}});
    const events = recordEvents(editor);
    await fill(at('/a'), 'abc');
    await leave();
    expect([editor.value, events]).to.deep.equal([{a: 'abc'}, ['input', 'input', 'input', 'change']]);
    editor.value = {a: 'new'};
    await settle();
    expect(shownText(at('/a'))).to.equal('new');
  });

  for (const tag of ['currency-input', 'textarea']) {
    it(`takes the tag name ${tag} as a template`, async () => {
      const {editor, form, at} = await editorFor(
        objectOf({a: {...STRING, 'x-template': 'mine'}}),
        {a: '1.00'},
        {templates: {mine: tag}, lightDom: true},
      );
      const events = recordEvents(form, ['input']);
      await fill(at('/a'), '2');
      await type('.25');
      expect([editor.value, posted(form), shownText(at('/a')), events.length]).to.deep.equal([
        {a: '2.25'},
        [['a', '2.25']],
        '2.25',
        5,
      ]);
    });
  }

  it('quotes a template that throws plain text', async () => {
    const string = () => {
      throw 'boom';
    };
    const {error} = console;
    console.error = () => {};
    const {at} = await editorFor(objectOf({a: STRING}), {}, {templates: {string}});
    console.error = error;
    expect(textOf(deep(at('/a'), '[part~=schema-error]'))).to.equal('The template "string" failed: boom');
  });

  it('fails a template that throws, or does not fit, in its own field alone', async () => {
    const broken = () => {
      throw new Error('boom');
    };
    const {error} = console;
    console.error = () => {};
    const {editor, at} = await editorFor(
      objectOf({a: {...STRING, 'x-template': 'broken'}, b: {...STRING, 'x-template': 'table'}, c: STRING}),
      {},
      {templates: {broken}},
    );
    for (const path of ['/a', '/b', '/c']) await fill(at(path), 'x');
    console.error = error;
    expect(['/a', '/b', '/c'].map((path) => textOf(deep(at(path), '[part~=schema-error]')))).to.deep.equal([
      'The template "broken" failed: boom',
      'The template "table" does not fit a field of kind string.',
      null,
    ]);
    expect(editor.value).to.deep.equal({a: 'x', b: 'x', c: 'x'});
  });

  it('lets x-attributes set no handler, URL or style, and keeps text as text', async () => {
    const markup = '<img src="x">';
    const attributes = {
      onfocus: 'x()',
      formaction: '/x',
      src: '/x',
      style: 'color:red',
      type: 'image',
      autocomplete: 'off',
      spellcheck: false,
      'data-x': 1,
    };
    let made;
    const warnings = await warningsOf(
      async () =>
        (made = await editorFor(
          objectOf({a: {...STRING, title: markup, description: markup, 'x-attributes': attributes}}),
          {a: markup},
        )),
    );
    const box = controlIn(made.at('/a'));
    expect(Object.keys(attributes).map((name) => box.getAttribute(name))).to.deep.equal([
      null,
      null,
      null,
      null,
      'text',
      'off',
      'false',
      '1',
    ]);
    expect([deep(made.editor, 'img'), textOf(box.labels[0]), new Set(warnings).size]).to.deep.equal([
      null,
      markup,
      5,
    ]);
  });

  it('edits an object through a registered converter', async () => {
    undo = [
      registerConverter('point', {
        format: ({x, y}) => `${x}, ${y}`,
        parse: (text) =>
          /^\d+, *\d+$/.test(text)
            ? {ok: true, value: {x: parseInt(text), y: +text.split(',')[1]}}
            : {ok: false, reason: 'invalid'},
      }),
    ];
    const {editor, at} = await editorFor(
      objectOf({at: objectOf({x: {type: 'number'}, y: {type: 'number'}}, {format: 'point'})}),
      {at: {x: 10, y: 5}},
    );
    expect(shownText(at('/at'))).to.equal('10, 5');
    await typeAndLeave(at('/at'), '3,4');
    expect([editor.value, shownText(at('/at'))]).to.deep.equal([{at: {x: 3, y: 4}}, '3, 4']);
  });

  it('follows a provider and a converter that are registered after it is drawn, and keeps its edits', async () => {
    const {editor, at} = await editorFor(objectOf({a: STRING, b: {...STRING, format: 'late'}}), {b: 'y'});
    await typeAndLeave(at('/a'), 'x');
    undo = [
      registerProvider((field) => ({...field, placeholder: 'Here'})),
      registerConverter('late', {y: 'Yes'}),
    ];
    await settle();
    expect([controlIn(at('/a')).placeholder, shownText(at('/b')), editor.value]).to.deep.equal([
      'Here',
      'Yes',
      {b: 'y', a: 'x'},
    ]);
  });

  it('edits a value that is itself a schema as JSON, and checks it', async () => {
    const {editor, at} = await editorFor(
      objectOf({rule: {$ref: 'http://json-schema.org/draft-07/schema#'}}),
      {rule: {type: 'string'}},
    );
    expect([editor.issues, deep(editor, '[part~=schema-error]')]).to.deep.equal([[], null]);
    await typeAndLeave(deep(at('/rule'), 'textarea'), '{"minLength":"x"}');
    expect([editor.value, shownError(at('/rule'))]).to.deep.equal([
      {rule: {minLength: 'x'}},
      'Enter a whole number',
    ]);
  });

  it('applies an overlay and chained providers, to the controls and to the checks', async () => {
    undo = [
      registerProvider((field) =>
        field.name.endsWith('Mail') ? {...field, format: 'email', required: true} : field,
      ),
      registerProvider((field) =>
        field.format === 'email' ? {...field, placeholder: 'you@example.com'} : field,
      ),
    ];
    const overlay = {
      'Person.name': {title: 'Full name', minLength: 2},
      '/workMail': {description: 'At work'},
      'Person.nope': {},
    };
    let made;
    const warnings = await warningsOf(
      async () =>
        (made = await editorFor(
          objectOf({name: STRING, workMail: STRING}, {title: 'Person'}),
          {name: 'x'},
          {overlay},
        )),
    );
    const {editor, at} = made;
    expect(warnings).to.deep.equal([
      'editorfor: the overlay key "Person.nope" matches nothing in the schema.',
    ]);
    expect([
      textOf(deep(at('/name'), 'label')),
      textOf(deep(at('/workMail'), '[part~=hint]')),
      controlIn(at('/workMail')).placeholder,
    ]).to.deep.equal(['Full name', 'At work', 'you@example.com']);
    expect(editor.issues.map(({keyword}) => keyword)).to.have.members(['minLength', 'required']);
    await typeAndLeave(at('/workMail'), 'nope');
    expect(shownError(at('/workMail'))).to.equal('Enter an email address');
    expect(focused()).to.equal(document.body);
  });
});
