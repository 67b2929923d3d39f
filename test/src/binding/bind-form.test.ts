import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {bindForm} from '../../../src/binding/bind-form.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {registerConverter} from '../../../src/converters/custom-converters.js';

const object = (properties, more = {}) => ({type: 'object', properties, ...more});
const list = (items) => ({type: 'array', items});
const [string, integer, number, boolean] = ['string', 'integer', 'number', 'boolean'].map((type) => ({type}));

const bind = (schema, query, options?) => bindForm(schema, new URLSearchParams(query), options);
const valueOf = (schema, query, options?) => {
  const {value, issues} = bind(schema, query, options);
  assert.deepEqual(issues, []);
  return value;
};
const issuesOf = (schema, query, options?) =>
  bind(schema, query, options).issues.map(({path, keyword}) => `${keyword}@${path.join('/')}`);

describe('names', () => {
  const order = object({
    Address: object({City: string}),
    Items: list(object({Count: integer})),
    Tags: list(string),
  });

  it('reads FormData, and leaves its files alone', () => {
    const data = new FormData();
    data.append('Address.City', 'Köln');
    data.append('Tags', new Blob(['x']));
    assert.deepEqual(bindForm(order, data), {value: {Address: {City: 'Köln'}}, issues: []});
  });

  it('reads only what is under the prefix, in any case', () => {
    assert.deepEqual(valueOf(order, 'order.address.city=A&orders.Tags=x&Tags=y', {prefix: 'Order'}), {
      Address: {City: 'A'},
    });
  });

  it('closes gaps, so that a huge index allocates nothing', () => {
    assert.deepEqual(valueOf(order, 'Items[99999999999].Count=3&Items[10].Count=2&Items[9].Count=1'), {
      Items: [{Count: 1}, {Count: 2}, {Count: 3}],
    });
  });

  it("reads Razor's row keys", () => {
    assert.deepEqual(valueOf(order, 'Items.Index=z&Items[a].Count=2&Items.Index=a&Items[z].Count=1'), {
      Items: [{Count: 1}, {Count: 2}],
    });
  });

  it('refuses rows with no index, which cannot be told apart', () => {
    assert.deepEqual(issuesOf(order, 'Items[][Count]=1&Items[][Count]=2'), ['parse@Items']);
  });

  it('keeps the positions of a tuple', () => {
    assert.deepEqual(valueOf(object({at: {prefixItems: [{type: ['string', 'null']}, number]}}), 'at[1]=2'), {
      at: [null, 2],
    });
  });

  it("reads a property's own dots, unescaped", () => {
    assert.deepEqual(valueOf(object({'a.b': integer}), 'a.b=1'), {'a.b': 1});
  });
});

describe('values', () => {
  it('takes the first of a Razor checkbox and its hidden twin, and refuses "on"', () => {
    assert.deepEqual(valueOf(object({a: boolean, b: boolean}), 'a=true&a=false&b=False'), {
      a: true,
      b: false,
    });
    assert.deepEqual(issuesOf(object({a: boolean}), 'a=on'), ['parse@a']);
  });

  it('reads empty text as null where that is allowed, else as absent', () => {
    const schema = object(
      {a: {type: ['integer', 'null']}, b: integer, c: string, d: object({zip: string}, {required: ['zip']})},
      {required: ['c']},
    );
    assert.deepEqual(bind(schema, 'a=&b=&c=&d.zip=').value, {a: null});
    assert.deepEqual(issuesOf(schema, 'a=&b=&c=&d.zip='), ['required@c']);
  });

  it('keeps the text that it cannot read, in one issue', () => {
    assert.deepEqual(bind(object({age: integer, name: string}, {required: ['age']}), 'age=old&name=Ann'), {
      value: {name: 'Ann'},
      issues: [
        {
          path: ['age'],
          keyword: 'parse',
          params: {reason: 'invalid', attempted: 'old'},
          message: 'Enter a number like 1234',
        },
      ],
    });
  });

  it('reads only invariant numbers without a locale', () => {
    for (const text of ['1,5', '1,000', '0x10', 'Infinity', '1e999', '1 2'])
      assert.deepEqual(issuesOf(object({n: number}), {n: text}), ['parse@n'], text);
  });

  it('never loses a digit', () => {
    const schema = object({id: integer, either: {type: ['integer', 'string'], pattern: '^\\d+$'}, n: number});
    const id = '9007199254740993';
    assert.deepEqual(valueOf(schema, {id, either: id}), {id: 9007199254740993n, either: id});
    assert.equal(bind(schema, 'n=0.12345678901234567890').issues[0].params.reason, 'inexact');
    assert.deepEqual(valueOf(schema, {model: `{"id":${id},"either":"${id}"}`}, {postAs: 'json'}), {
      id: 9007199254740993n,
      either: id,
    });
    assert.deepEqual(issuesOf(schema, {model: '{"n":0.12345678901234567890}'}, {postAs: 'json'}), ['type@n']);
  });

  it('leaves digits and quotes within JSON strings alone', () => {
    const note = '\\" 9007199254740993 \\\\';
    const model = `{"note":${JSON.stringify(note)},"id":9007199254740993}`;
    assert.deepEqual(valueOf(object({note: string, id: integer}), {model}, {postAs: 'json'}), {
      note,
      id: 9007199254740993n,
    });
  });

  it('reads flags as a sum, as names or from checkboxes', () => {
    const schema = object({
      r: {enum: [1, 2, 4], 'x-enumNames': ['Read', 'Write', 'Run'], 'x-enumFlags': true},
    });
    for (const query of ['r=3', 'r=Read,Write', 'r=1&r=2', 'r[]=1&r[]=2'])
      assert.deepEqual(valueOf(schema, query), {r: 3});
    assert.deepEqual([bind(schema, 'r=9').value, issuesOf(schema, 'r=9')], [{r: 9}, ['enum@r']]);
  });

  it("adds the seconds that a native picker leaves out, and keeps a date's spelling", () => {
    const schema = object({at: list({type: 'string', format: 'date-time'})});
    const at = ['2024-03-01T10:00', '2024-03-01T10:00:00.1234567+02:00'];
    assert.deepEqual(
      valueOf(
        schema,
        at.map((text) => ['at', text]),
        {locale: 'de'},
      ),
      {at: ['2024-03-01T10:00:00', at[1]]},
    );
  });

  it("reports a zod schema's refinements", () => {
    assert.deepEqual(issuesOf(z.object({n: z.number().refine((n) => n % 2 === 0)}), 'n=3'), ['refine@n']);
  });
});

describe('with a locale', () => {
  const price = {type: 'number', format: 'currency', 'x-currency': {from: 'currency'}};
  const line = object({currency: string, price, weight: number, share: {type: 'number', format: 'percent'}});
  const locale = 'de-DE';

  it('reads formatted amounts, numbers and percentages', () => {
    assert.deepEqual(
      valueOf(line, {currency: 'EUR', price: '1.234,56 €', weight: '1.234', share: '12,5 %'}, {locale}),
      {
        currency: 'EUR',
        price: 1234.56,
        weight: 1234,
        share: 0.125,
      },
    );
    assert.equal(
      bind(line, {currency: 'USD', price: '5 €'}, {locale}).issues[0].params.reason,
      'wrong-currency',
    );
  });

  it('reads what is marked as invariant invariantly', () => {
    assert.deepEqual(valueOf(line, 'weight=1.234&__Invariant=weight', {locale}), {weight: 1.234});
  });

  it('reads an enum by its label', () => {
    registerMessages('de', {'Status.OnHold': 'Pausiert'});
    const status = {enum: [1, 2], 'x-enumNames': ['Open', 'OnHold'], 'x-type-name': 'Status'};
    assert.deepEqual(valueOf(object({status}), 'status=pausiert', {locale}), {status: 2});
  });

  it('uses a registered converter', () => {
    registerConverter('point', {
      parse: (text) => ({ok: true, value: {x: +text.split(';')[0], y: +text.split(';')[1]}}),
      format: ({x, y}) => `${x}; ${y}`,
    });
    const schema = object({at: object({x: number, y: number}, {format: 'point'})});
    assert.deepEqual(valueOf(schema, {at: '10; 5'}, {locale}), {at: {x: 10, y: 5}});
    assert.deepEqual(valueOf(schema, 'at.x=10&at.y=5', {locale}), {at: {x: 10, y: 5}});
  });
});

describe('unions and conditions', () => {
  it('reads each row by the branch that its tag names', () => {
    const row = {
      oneOf: [
        object({kind: {const: 'text'}, value: string}),
        object({kind: {const: 'count'}, value: integer}),
      ],
    };
    assert.deepEqual(valueOf(list(row), '[0].kind=count&[0].value=7&[1].kind=text&[1].value=7'), [
      {kind: 'count', value: 7},
      {kind: 'text', value: '7'},
    ]);
    assert.deepEqual(issuesOf(list(row), '[0].kind=count&[0].value=x'), ['parse@0/value']);
  });

  it('reads the subtype that a discriminator names', () => {
    const Pet = object({kind: string}, {discriminator: 'kind'});
    const Dog = {allOf: [{$ref: '#/definitions/Pet'}, object({bark: integer})]};
    const api = {swagger: '2.0', definitions: {Pet, Dog}};
    assert.deepEqual(valueOf(api, 'kind=Dog&bark=3', {ref: 'Pet'}), {kind: 'Dog', bark: 3});
    assert.deepEqual(valueOf(api, 'kind=Pet&bark=3', {ref: 'Pet'}), {kind: 'Pet'});
  });

  it('reads every branch of an anyOf that holds', () => {
    assert.deepEqual(valueOf({anyOf: [object({a: integer}), object({b: boolean})]}, 'a=1&b=true'), {
      a: 1,
      b: true,
    });
  });

  it('reads a union of types by spelling', () => {
    const mixed = list({type: ['string', 'number', 'boolean']});
    assert.deepEqual(valueOf(object({m: mixed}), 'm=7&m=007&m=true&m=x'), {m: [7, '007', true, 'x']});
    const oneOrMore = object({m: {oneOf: [list(string), string]}});
    assert.deepEqual([valueOf(oneOrMore, 'm=a'), valueOf(oneOrMore, 'm=a&m=b')], [{m: 'a'}, {m: ['a', 'b']}]);
  });

  it('reads indexed entries as a list where an object would do too', () => {
    assert.deepEqual(valueOf({anyOf: [{type: 'object'}, list(string)]}, '[0]=a'), ['a']);
  });

  it('binds a conditional property only while its condition holds', () => {
    const when = (name, properties) => ({
      if: object({[name]: {const: true}}, {required: [name]}),
      then: {properties},
    });
    const schema = object(
      {gift: boolean},
      {allOf: [when('gift', {wrap: boolean}), when('wrap', {sheets: integer})]},
    );
    assert.deepEqual(valueOf(schema, 'gift=true&wrap=true&sheets=2'), {gift: true, wrap: true, sheets: 2});
    assert.deepEqual(valueOf(schema, 'gift=false&wrap=true&sheets=2'), {gift: false});
  });

  it('reads deeply nested unions', () => {
    const branch = (kind) => object({kind: {const: kind}, next: {$ref: '#'}}, {required: ['kind']});
    const entries = Array.from({length: 40}, (_, depth) => [`${'next.'.repeat(depth)}kind`, 'c']);
    const expected = entries.reduce((next) => ({kind: 'c', ...(next && {next})}), undefined);
    assert.deepEqual(valueOf({oneOf: [...'abc'].map(branch)}, entries), expected);
  });
});

describe('what a post may not do', () => {
  const row = object(
    {id: {...integer, readOnly: true}, note: {...string, 'x-scaffold': false}, name: string},
    {required: ['id', 'note']},
  );
  const schema = object({rows: list(row), tags: {type: 'object'}});

  it('sets no readOnly, unscaffolded or undeclared property, and misses none', () => {
    const expected = {rows: [{name: 'Ann'}]};
    assert.deepEqual(
      valueOf(schema, 'rows[0].id=1&rows[0].ID=1&rows[0].note=x&rows[0].name=Ann&admin=true'),
      expected,
    );
    const model = '{"rows":[{"id":1,"note":"x","name":"Ann"}],"admin":true}';
    assert.deepEqual(valueOf(schema, {model}, {postAs: 'json'}), expected);
  });

  it('sets no readOnly property of a branch, whichever branch the post claims', () => {
    const union = {
      oneOf: [object({kind: {const: 'a'}, id: {...integer, readOnly: true}}), object({kind: {const: 'b'}})],
    };
    for (const kind of ['a', 'b', 'c']) {
      assert.equal(bind(union, {kind, id: '1'}).value.id, undefined);
      assert.equal(bind(union, {model: JSON.stringify({kind, id: 1})}, {postAs: 'json'}).value.id, undefined);
    }
    const untagged = {anyOf: [row, object({other: string})]};
    assert.deepEqual(bind(untagged, {model: '{"admin":true}'}, {postAs: 'json'}).value, {});
    assert.deepEqual(bind(untagged, 'admin=true').value, {});
  });

  it('takes __proto__ for an ordinary key', () => {
    const value = valueOf(schema, '__proto__.admin=1&constructor.prototype.admin=1&tags[__proto__][admin]=1');
    assert.equal(JSON.stringify(value), '{"tags":{"__proto__":{"admin":"1"}}}');
    assert.deepEqual([{}.admin, value.admin, value.tags.admin], [undefined, undefined, undefined]);
  });

  it('refuses over 100,000 entries without reading on', () => {
    function* endless() {
      for (;;) yield ['a', '1'];
    }
    assert.equal(
      bindForm(schema, endless()).issues[0].message,
      'This cannot be checked: the form has more than 100,000 entries',
    );
    assert.equal(valueOf(object({a: list(integer)}), Array(100_000).fill(['a', '1'])).a.length, 100_000);
  });

  it('refuses names and JSON that nest too deeply, and keeps text that is not JSON', () => {
    assert.deepEqual(issuesOf(schema, {['tags' + '.a'.repeat(200)]: '1'}), ['limit@']);
    assert.deepEqual(issuesOf(schema, {model: '['.repeat(200) + ']'.repeat(200)}, {postAs: 'json'}), [
      'limit@',
    ]);
    assert.equal(bind(schema, {model: '{oops'}, {postAs: 'json'}).issues[0].params.attempted, '{oops');
  });

  it('ends on an object that requires itself', () => {
    assert.equal(issuesOf(object({a: {$ref: '#'}}, {required: ['a']}), '').length, 1);
  });

  it('says what it takes when given something else', () => {
    assert.throws(() => bindForm(schema, {a: '1'}), /takes FormData/);
  });
});
