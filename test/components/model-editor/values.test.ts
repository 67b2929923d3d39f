import {expect} from '@open-wc/testing';
import {
  choose,
  click,
  controlIn,
  fill,
  focused,
  leave,
  posted,
  press,
  recordEvents,
  settle,
  shownError,
  shownText,
  type,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

describe('<model-editor> values', () => {
  it('gives typed values for every plain kind, and posts them', async () => {
    const {editor, form, at} = await editorFor(
      objectOf({
        name: STRING,
        age: {type: 'integer'},
        weight: {type: 'number'},
        active: {type: 'boolean'},
        level: {enum: [1, 2], 'x-enumNames': ['Low', 'High']},
        price: {type: 'string', format: 'currency', 'x-currency': 'USD'},
        fee: {type: 'number', 'x-currency': 'USD'},
      }),
    );
    await fill(at('/name'), 'Ada');
    await fill(at('/age'), '1,036');
    await fill(at('/weight'), '3.07');
    await click(controlIn(at('/active')));
    await choose(at('/level'), 'High');
    await fill(at('/price'), '$1,234.5');
    await typeAndLeave(at('/fee'), '0.1');
    expect(editor.value).to.deep.equal({
      name: 'Ada',
      age: 1036,
      weight: 3.07,
      active: true,
      level: 2,
      price: '1234.50',
      fee: 0.1,
    });
    expect(shownText(at('/price'))).to.equal('$1,234.50');
    expect(posted(form).join(' ')).to.equal(
      'name,Ada age,1036 weight,3.07 active,true level,2 price,1234.50 fee,0.1',
    );
  });

  it('keeps an optional object absent until edited, and lets it go again', async () => {
    const schema = objectOf({
      address: objectOf({street: STRING, zip: STRING, country: {default: 'CH'}}, {required: ['zip']}),
    });
    const {editor, form, at, push, save} = await editorFor(schema);
    await save();
    expect(form.submissions).to.deep.equal([[]]);
    await fill(at('/address/street'), 'Main');
    expect(editor.value).to.deep.equal({address: {country: 'CH', street: 'Main'}});
    expect(editor.issues.map(({path}) => path)).to.deep.equal([['address', 'zip']]);
    await fill(at('/address/street'), '');
    expect(editor.value).to.deep.equal({});
    await typeAndLeave(at('/address/zip'), '3000');
    await push('Remove Address');
    expect([editor.value, shownText(at('/address/zip'))]).to.deep.equal([{}, '']);
    await press('Enter');
    expect(editor.value).to.deep.equal({address: {country: 'CH', zip: '3000'}});
  });

  it('offers a recursive type one level at a time', async () => {
    const {editor, paths, push, at} = await editorFor({properties: {name: STRING, child: {$ref: '#'}}});
    expect(paths()).to.deep.equal(['', '/name', '/child']);
    await push('Add Child');
    expect(paths()).to.deep.equal(['', '/name', '/child', '/child/name', '/child/child']);
    expect(focused()).to.equal(controlIn(at('/child/name')));
    await type('x');
    await press('Backspace');
    expect(editor.value).to.deep.equal({child: {}});
  });

  it('treats odd keys as ordinary properties', async () => {
    const pointers = {
      'a.b': '/a.b',
      'a/b': '/a~1b',
      'a[0]': '/a[0]',
      '': '/',
      ['__proto__']: '/__proto__',
      constructor: '/constructor',
    };
    const keys = Object.keys(pointers);
    const {editor, at} = await editorFor(objectOf(Object.fromEntries(keys.map((key) => [key, STRING]))));
    expect(editor.value).to.deep.equal({});
    for (const [key, pointer] of Object.entries(pointers)) {
      expect(shownText(at(pointer))).to.equal('');
      await fill(at(pointer), `${key.length}`);
    }
    expect(JSON.stringify(editor.value)).to.equal(
      '{"a.b":"3","a/b":"3","a[0]":"4","":"0","__proto__":"9","constructor":"11"}',
    );
    expect(Object.getPrototypeOf(editor.value)).to.equal(Object.prototype);
  });

  it('keeps unreadable text on screen, blocks the submit and says why', async () => {
    const {editor, form, at, save} = await editorFor(
      objectOf({price: {type: 'string', 'x-currency': 'USD'}}, {required: ['price']}),
      {price: '5.00'},
    );
    await fill(at('/price'), '€5');
    expect(shownError(at('/price'))).to.equal(null);
    await save();
    expect([shownText(at('/price')), form.submissions, editor.validity.badInput]).to.deep.equal([
      '€5',
      [],
      true,
    ]);
    expect(shownError(at('/price'))).to.contain('USD');
    expect(editor.issues).to.have.length(1);
  });

  it('keeps the text and caret when the parent changes another field', async () => {
    const {editor, at} = await editorFor(
      objectOf({price: {type: 'number'}, double: {type: 'number', readOnly: true}}),
    );
    editor.addEventListener(
      'input',
      () => (editor.value = {...editor.value, double: editor.value.price * 2}),
    );
    await fill(at('/price'), '3.0');
    expect([shownText(at('/price')), focused().selectionStart, shownText(at('/double'))]).to.deep.equal([
      '3.0',
      3,
      '6',
    ]);
  });

  it('shows a value that was changed in place and then set as a copy', async () => {
    const {editor, at} = await editorFor(objectOf({address: objectOf({city: STRING}, {required: ['city']})}));
    const value = {address: {city: 'Bern'}};
    editor.value = value;
    await settle();
    value.address.city = 'Oslo';
    editor.value = {...value};
    await editor.updateComplete;
    expect(shownText(at('/address/city'))).to.equal('Oslo');
  });

  it('keeps every digit of an id in its value attribute', async () => {
    const {form, at} = await editorFor(
      objectOf({id: {type: 'integer', format: 'int64'}, name: STRING}),
      undefined,
      {attributes: `value='{"id":9007199254740993}'`},
    );
    await fill(at('/name'), 'x');
    expect(posted(form)).to.deep.equal([
      ['id', '9007199254740993'],
      ['name', 'x'],
    ]);
  });

  it('posts hidden fields, and keeps unscaffolded ones out of the form and the post', async () => {
    const value = {id: 7, code: 'X1', secret: 's', name: 'n'};
    const {editor, form, at} = await editorFor(
      objectOf({
        id: {type: 'integer', 'x-hidden': true},
        code: {type: 'string', 'x-hidden': 'show-value'},
        secret: {type: 'string', 'x-scaffold': false},
        name: STRING,
      }),
      value,
    );
    await fill(at('/name'), 'm');
    expect([
      at('/id').hidden,
      at('/secret'),
      controlIn(at('/code')),
      at('/code').textContent.includes('X1'),
    ]).to.deep.equal([true, null, null, true]);
    expect(editor.value).to.deep.equal({...value, name: 'm'});
    expect(posted(form).map(([name]) => name)).to.deep.equal(['id', 'code', 'name']);
  });

  it('posts in its place among the form’s other controls', async () => {
    const {editor, form} = await editorFor(objectOf({a: STRING}), {a: '2'});
    editor.insertAdjacentHTML('beforebegin', '<input name="z" value="1">');
    editor.insertAdjacentHTML('afterend', '<input name="z" value="3">');
    expect(posted(form).join(' ')).to.equal('z,1 a,2 z,3');
  });

  it('edits a root that is a list or a plain value', async () => {
    const list = await editorFor({type: 'array', items: {type: 'integer'}}, [1, 2]);
    await fill(list.at('/1'), '5');
    expect(list.editor.value).to.deep.equal([1, 5]);
    const plain = await editorFor({type: 'number'});
    expect(plain.editor.value).to.equal(null);
    await fill(plain.at(''), '1.5');
    expect(plain.editor.value).to.equal(1.5);
  });

  it('shows a value with no description, or of the wrong sort, as JSON', async () => {
    const {editor, at} = await editorFor(objectOf({any: true, name: STRING}), {any: {a: 1}, name: ['x']});
    expect(JSON.parse(shownText(at('/name')))).to.deep.equal(['x']);
    await typeAndLeave(at('/any'), '{"a":');
    expect(shownError(at('/any'))).to.contain('not valid JSON');
    await fill(at('/any'), '[2]');
    await typeAndLeave(at('/name'), '"y"');
    expect(editor.value).to.deep.equal({any: [2], name: 'y'});
    expect(shownText(at('/name'))).to.equal('y');
  });

  it('keeps the letters of an international address, and the line endings of a text', async () => {
    const {editor, at} = await editorFor(objectOf({mail: {...STRING, format: 'idn-email'}, note: STRING}), {
      note: 'a\r\nb',
    });
    await fill(at('/mail'), 'b@müller.de');
    await click(controlIn(at('/note')));
    await press('Control+End');
    await type('c');
    expect(editor.value).to.deep.equal({note: 'a\r\nbc', mail: 'b@müller.de'});
  });

  it('posts a control that a template has named only once, beside the page’s own of that name', async () => {
    const string = ({name, value}) => Object.assign(document.createElement('input'), {name, value});
    const {editor, form} = await editorFor(
      objectOf({a: STRING}),
      {a: 'model'},
      {lightDom: true, templates: {string}},
    );
    editor.insertAdjacentHTML('afterend', '<input name="a" value="page">');
    expect(posted(form).join(' ')).to.equal('a,model a,page');
  });

  it('sends no event when a field is only visited', async () => {
    const {editor, at} = await editorFor(objectOf({price: {type: 'number', 'x-currency': 'USD'}}), {
      price: 1234.5,
    });
    const events = recordEvents(editor);
    controlIn(at('/price')).focus();
    await leave();
    expect(events).to.deep.equal([]);
  });
});
