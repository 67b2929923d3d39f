import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {createForm, registerMessages} from '../../../src/core-node.js';

const STRING = {type: 'string'};
const objectOf = (properties, more = {}) => ({type: 'object', properties, ...more});
const branch = (kind, properties) =>
  objectOf({kind: {const: kind}, ...properties}, {required: ['kind', ...Object.keys(properties)]});

const ORDER = objectOf(
  {
    customer: {...STRING, description: 'Who orders'},
    lines: {type: 'array', items: objectOf({sku: STRING, price: {...STRING, 'x-currency': 'EUR'}})},
    pay: {oneOf: [branch('card', {number: STRING}), branch('bank', {iban: STRING})]},
    total: {type: 'number'},
  },
  {required: ['customer']},
);
const order = () => ({customer: 'Ada', lines: [{sku: 'a', price: '1.00'}], pay: {kind: 'card', number: '4'}});
const messages = (form) => form.issues.map(({path, message}) => `${path.join('/')}: ${message}`);

describe('a whole edit', () => {
  it('runs with no DOM', async () => {
    const validators = [
      {
        watch: ['/customer'],
        validate: async ({customer}) => customer === 'Bob' && {path: '/customer', message: 'Gesperrt'},
      },
    ];
    const form = createForm(ORDER, {value: order(), locale: 'de', validators});
    assert.deepEqual([await form.validate(), form.dirty], [true, false]);

    const added = form.field('/lines').add();
    form.field(`${added}/price`).setText('1.234,5');
    assert.deepEqual([added, form.field('/lines/1/price').inputText], ['/lines/1', '1.234,5']);
    form.field('/lines/1/price').blur();
    form.field('/lines').move(1, 0);
    assert.equal(form.field('/lines/0/price').inputText, '1.234,50\u00a0€');

    assert.deepEqual(
      [form.field('/pay').branches, form.field('/pay').branch],
      [[{label: 'Card'}, {label: 'Bank'}], 0],
    );
    form.field('/pay').selectBranch(1);
    form.field('/customer').setValue('Bob');
    assert.deepEqual([form.pending, form.field('/pay/iban').error], [true, undefined]);
    assert.deepEqual([await form.validate(), form.pending], [false, false]);
    assert.deepEqual(
      ['/customer', '/pay/iban'].map((pointer) => form.field(pointer).error),
      ['Gesperrt', 'Dieses Feld ist erforderlich'],
    );

    form.field('/customer').setText('Eve');
    form.field('/pay/iban').setText('CH1');
    assert.equal(await form.validate(), true);
    form.setServerErrors({errors: {'Lines[1].Sku': ['Ausverkauft']}});
    assert.deepEqual([form.field('/lines/1/sku').error, await form.validate()], ['Ausverkauft', true]);
    form.field('/lines').remove(1);
    assert.deepEqual([await form.validate(), form.dirty], [true, true]);
    assert.deepEqual(form.value, {
      customer: 'Eve',
      lines: [{price: '1234.50'}],
      pay: {kind: 'bank', iban: 'CH1'},
    });

    form.reset();
    assert.deepEqual([form.value, form.dirty], [order(), false]);
  });
});

describe('a field’s state', () => {
  it('is the same object until something in it changes, and the old one stays as it was', () => {
    const form = createForm(ORDER, {value: order()});
    const pointers = ['', '/customer', '/lines', '/lines/0/sku', '/lines/0/price', '/pay'];
    const before = pointers.map(form.field);
    const {issues} = form;
    before[3].setText('b');
    assert.deepEqual(
      pointers.filter((pointer, index) => form.field(pointer) !== before[index]),
      ['', '/lines', '/lines/0/sku'],
    );
    assert.deepEqual([before[3].value, form.issues === issues], ['a', true]);
  });

  it('describes the field in the reader’s language, and follows a catalog that comes later', () => {
    const form = createForm(ORDER, {locale: 'sv'});
    const {label, hint, required, path, readonly, value} = form.field('/customer');
    assert.deepEqual(
      [label, hint, required, path, readonly, value],
      ['Customer', 'Who orders', true, ['customer'], false, undefined],
    );
    let calls = 0;
    const stop = form.subscribe(() => calls++);
    registerMessages('sv', {customer: 'Kund'});
    stop();
    assert.deepEqual([form.field('/customer').label, calls], ['Kund', 1]);
  });

  it('keeps text that cannot be read, and shows why once it is left', () => {
    const form = createForm(objectOf({n: {type: 'integer'}}), {value: {}});
    form.field('/n').setText('1x');
    assert.deepEqual(
      [form.value, form.dirty, form.field('/n').error, form.issues[0].keyword],
      [{}, true, undefined, 'parse'],
    );
    form.field('/n').blur();
    const {inputText, error} = form.field('/n');
    assert.deepEqual([inputText, error], ['1x', form.issues[0].message]);
    form.field('/n').setText('');
    assert.deepEqual([form.dirty, form.issues], [false, []]);
  });

  it('applies x-format and x-template at once, and masks a secret', () => {
    const form = createForm(
      objectOf({
        n: {type: 'number', 'x-format': 'N3'},
        p: {type: 'number', 'x-template': 'percent'},
        s: {...STRING, format: 'password'},
      }),
      {value: {n: 1234.5, p: 0.5, s: 'x'}},
    );
    assert.deepEqual(
      ['/n', '/p', '/s'].map((pointer) => form.field(pointer).text),
      ['1,234.500', '50%', '••••••••'],
    );
  });

  it('follows its row, and does nothing once that is gone', () => {
    const form = createForm({type: 'array', items: STRING}, {value: ['a', 'b']});
    const first = form.field('/0');
    form.field('').move(0, 1);
    first.setValue('A');
    assert.deepEqual([form.value, form.field('/1').key], [['b', 'A'], first.key]);
    form.field('').remove(1);
    first.setValue('lost');
    assert.deepEqual([form.value, form.field('/1'), form.field('').removed], [['b'], undefined, 'Item 2']);
    assert.deepEqual([form.field('').undoRemove(), form.value], ['/1', ['b', 'A']]);
  });

  it('refuses edits where it is read-only or full', () => {
    const value = {id: 1, tags: ['a'], fixed: ['a']};
    const list = {type: 'array', items: STRING};
    const form = createForm(
      objectOf({
        id: {type: 'integer', readOnly: true},
        tags: {...list, maxItems: 1},
        fixed: {...list, readOnly: true},
      }),
      {value},
    );
    form.field('/id').setText('2');
    form.field('/tags').add();
    form.field('/fixed').remove(0);
    form.field('/fixed/0').removeSelf();
    assert.equal(form.value, value);
  });

  it('renames an entry, but never to a key that is in use', () => {
    const form = createForm({type: 'object', additionalProperties: STRING}, {value: {a: '1', b: '2'}});
    form.field('/a').keyInput.setText('b');
    assert.deepEqual([form.value, messages(form)], [{a: '1', b: '2'}, ['a: This name is already in use']]);
    form.field('/b').removeSelf();
    assert.deepEqual([form.value, form.issues], [{b: '1'}, []]);
  });

  it('offers the options that other fields allow, and flags a stale value with nothing rendered', () => {
    const regions = {CH: ['Bern', 'Zug'], NO: ['Oslo']};
    const form = createForm(
      objectOf({stops: {type: 'array', items: objectOf({land: {enum: ['CH', 'NO']}, region: STRING})}}),
      {
        value: {stops: [{land: 'CH', region: 'Zug'}]},
        options: {'/stops/*/region': {dependsOn: ['../land'], options: (land) => regions[land]}},
      },
    );
    form.field('/stops/0/land').choose('NO');
    assert.deepEqual(messages(form), ['stops/0/region: Choose one of the options']);
    assert.deepEqual(form.field('/stops/0/region').options, [{value: 'Oslo', label: 'Oslo'}]);
  });
});

describe('createForm', () => {
  it('takes a part of a document with an overlay, and a zod schema', () => {
    const form = createForm(
      {$defs: {Order: ORDER}},
      {ref: 'Order', overlay: {'/customer': {title: 'Buyer'}}},
    );
    assert.equal(form.field('/customer').label, 'Buyer');
    const dated = createForm(z.object({on: z.date(), zip: z.string().regex(/^\d{5}$/, 'Five digits')}), {
      value: {on: new Date(0), zip: '1'},
    });
    dated.field('/on').setValue(new Date(1000));
    assert.deepEqual([dated.value.on, messages(dated)], [new Date(1000), ['zip: Five digits']]);
  });

  it('tells a subscriber once for each action, until it stops', () => {
    const form = createForm(ORDER, {value: order()});
    const seen = [];
    const stop = form.subscribe(() => seen.push(form.value.customer));
    form.field('/customer').setText('A');
    form.setValue(form.value);
    stop();
    form.field('/customer').setText('B');
    assert.deepEqual(seen, ['A']);
  });

  it('names the cause of a programmer’s mistake', () => {
    const form = createForm(ORDER, {value: order()});
    const loop = {};
    loop.self = loop;
    assert.throws(() => createForm({$ref: '#/nowhere'}), /leads nowhere/);
    assert.throws(() => createForm(ORDER, {value: loop}), /contains itself/);
    assert.throws(() => createForm(ORDER, {locale: 'not a tag'}), /is not a locale/);
    assert.throws(() => form.field('customer'), /starts with a slash: "\/customer"/);
    assert.throws(() => form.field('/lines').remove(5), /no row 5 at "\/lines"/);
    assert.throws(() => form.field('/pay').selectBranch(2), /no branch 2 at "\/pay"/);
  });
});
