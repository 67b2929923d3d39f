import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm} from '../../../src/binding/bind-form.js';
import {toFormEntries} from '../../../src/binding/to-form-entries.js';

// What the servers make of these entries is tested against the servers, in test/servers/binders/.
const [S, I, B] = [{type: 'string'}, {type: 'integer'}, {type: 'boolean'}];
const object = (properties) => ({type: 'object', properties});
const list = (items) => ({type: 'array', items});
const dictionary = (additionalProperties) => ({type: 'object', additionalProperties});
const orNull = (schema) => ({...schema, type: [schema.type, 'null']});

/** The entries of one property, after checking that `bindForm` gives its value back. */
function posted(postAs, schema, value, expected = value) {
  const entries = toFormEntries(object({x: schema}), {x: value}, {postAs});
  assert.deepEqual(bindForm(object({x: schema}), entries, {postAs}), {value: {x: expected}, issues: []});
  return entries.map((entry) => entry.join('=')).join(' ');
}

const warningsOf = (test) => {
  const {mock} = test.mock.method(console, 'warn', () => {});
  return () => mock.calls.map((call) => call.arguments[0]);
};

describe('aspnet', () => {
  it('posts an empty row as a blank text property', () => {
    const rows = list(object({id: {...S, readOnly: true}, count: I, name: S}));
    assert.equal(
      posted('aspnet', rows, [{name: 'a'}, {}, {name: 'c'}]),
      'x[0].name=a x[1].name= x[2].name=c',
    );
  });

  it('gives no value to the property of an empty row that cannot be blank', () => {
    assert.equal(posted('aspnet', list(object({on: B})), [{}, {on: true}]), 'x[0].on.= x[1].on=true');
    assert.equal(posted('aspnet', list(object({tags: list(S)})), [{}]), 'x[0].tags.=');
    assert.equal(posted('aspnet', list(list(S)), [[], ['a']]), 'x[0].= x[1]=a');
  });

  it('lists the rows under Index when one is null or has no property to post', () => {
    assert.equal(
      posted('aspnet', list(orNull(object({name: S}))), [null, {name: 'b'}]),
      'x.Index=0 x.Index=1 x[1].name=b __Invariant=x[0]',
    );
    assert.equal(posted('aspnet', list({type: 'object'}), [{}]), 'x.Index=0 x[0]=');
  });

  it('posts nothing under the name of a null list, object or dictionary', () => {
    for (const schema of [list(S), object({name: S}), dictionary(I)])
      assert.equal(posted('aspnet', orNull(schema), null), '__Invariant=x');
  });

  it('keeps the key of an empty dictionary value', () => {
    assert.equal(posted('aspnet', dictionary(list(S)), {eu: []}), 'x[eu].=');
    assert.equal(posted('aspnet', dictionary(object({name: S})), {eu: {}}), 'x[eu].name=');
  });

  it("marks an enum's member that has decimals as invariant", () => {
    assert.equal(posted('aspnet', {enum: [1.5, 2]}, 1.5), 'x=1.5 __Invariant=x');
  });

  it('warns of dictionary keys that ASP.NET would merge or rename', (test) => {
    const warnings = warningsOf(test);
    posted('aspnet', dictionary(S), {eu: 'a', EU: 'b'});
    posted('aspnet', dictionary(S), {'a[0]': 'a'});
    assert.match(warnings()[0], /"\/x\/EU" cannot be posted: ASP.NET takes names that differ only in case/);
    assert.match(warnings()[1], /"\/x\/a\[0\]" cannot be posted: ASP.NET has no way to read a bracket/);
  });
});

describe('php', () => {
  it('posts booleans as 1 and 0, wherever they are', () => {
    assert.equal(posted('php', list(B), [true, false]), 'x[]=1 x[]=0');
    assert.equal(posted('php', {const: true}, true), 'x=1');
    assert.equal(posted('php', {enum: [false, 'auto']}, false), 'x=0');
  });

  it('keeps the word for a boolean whose digit is another member of the enum', () => {
    assert.equal(posted('php', {enum: [0, false]}, false), 'x=false');
  });

  it('posts an empty row as a row', () => {
    assert.equal(posted('php', list(object({name: S})), [{}, {name: 'b'}]), 'x[0][name]= x[1][name]=b');
  });
});

describe('rails', () => {
  const rows = list(object({name: S, count: I, parts: list(object({sku: S}))}));

  it('starts every row with a property that they share', () => {
    assert.equal(
      posted('rails', rows, [
        {parts: [{sku: 'a'}, {sku: 'b'}], count: 1},
        {name: 'n', count: 2},
      ]),
      'x[][count]=1 x[][parts][][sku]=a x[][parts][][sku]=b x[][count]=2 x[][name]=n',
    );
  });

  it('starts rows that share no property with a blank one', () => {
    assert.equal(
      posted('rails', rows, [{name: 'a'}, {}, {count: 3}]),
      'x[][name]=a x[][name]= x[][name]= x[][count]=3',
    );
  });

  it('keeps null rows in their places', () => {
    assert.equal(
      posted('rails', list(orNull(object({name: S}))), [{name: 'a'}, null, {name: 'c'}]),
      'x[][name]=a x[]= x[][name]=c',
    );
  });
});

for (const postAs of ['php', 'rails']) {
  it(`binds the inputs of an ordinary ${postAs} form`, () => {
    const schema = object({
      on: B,
      off: B,
      rights: {enum: [1, 2, 4], 'x-enumFlags': true},
      rows: list(object({n: I})),
    });
    const body = new URLSearchParams('on=0&on=1&off=0&rights[]=1&rights[]=4&rows[7][n]=1&rows[9][n]=2');
    assert.deepEqual(bindForm(schema, body, {postAs}), {
      value: {on: true, off: false, rights: 5, rows: [{n: 1}, {n: 2}]},
      issues: [],
    });
  });
}

describe('what a server would misread', () => {
  const nested = (levels) => (levels ? {a: nested(levels - 1)} : 'x');
  for (const [postAs, prefix, value, cause] of [
    ['php', '', ['a'], /^RangeError: The model cannot be posted: PHP needs a name for a list/],
    ['php', '', {'a.b': 1}, /"\/a.b" cannot be posted: PHP renames a dot or a space/],
    ['php', '', {'a b': 1}, /renames a dot or a space/],
    ['php', 'my.order', {a: 1}, /renames a dot or a space/],
    ['php', 'order', {'': 1}, /reads an empty name as a list/],
    ['php', 'order', {a: {'b]': 1}}, /"\/a\/b]" cannot be posted: PHP has no way to read a bracket/],
    ['php', 'order', {'5"': 1}, /a multipart post has a quote/],
    ['php', 'order', nested(65), /drops what nests over 64 levels deep/],
    ['rails', '', [{a: 1}], /Rails needs a name for a list/],
    ['rails', '', {action: 'buy'}, /keeps this name for the route/],
    ['rails', 'order', {a: [[1], [2]]}, /"\/a" cannot be posted: Rails has no names for a list of lists/],
    ['rails', 'order', [{a: 1}, {b: 2}], /tells rows apart only by a plain property/],
    ['rails', 'order', [{a: [1]}, {a: [2]}], /tells rows apart only by a plain property/],
  ]) {
    it(`is refused as ${postAs}: ${JSON.stringify(value).slice(0, 30)} named "${prefix}"`, () => {
      assert.throws(() => toFormEntries({}, value, {postAs, prefix}), cause);
    });
  }

  it("is not refused where it has no name in the post: unscaffolded, or in an enum's member", () => {
    const schema = object({'a.b': {'x-scaffold': false}, grid: {enum: [[[1]], {'': 1}]}});
    assert.deepEqual(toFormEntries(schema, {'a.b': 1, grid: [[1]]}, {postAs: 'rails'}), [['grid', '[[1]]']]);
    assert.deepEqual(toFormEntries(schema, {grid: {'': 1}}, {postAs: 'php'}), [['grid', '{"":1}']]);
  });
});

describe('a post with too many entries', () => {
  for (const [postAs, limit, words] of [
    [
      'php',
      1000,
      /1,001 entries, and the default limit of PHP is 1,000.*Raise max_input_vars, or use post-as="json"/,
    ],
    ['brackets', 1000, /max_input_vars/],
    ['dots', 1000, /ValueCountLimit/],
    ['aspnet', 1024, /limit of ASP.NET is 1,024.*Raise FormOptions.ValueCountLimit/],
    ['rails', 4096, /limit of Rails is 4,096/],
  ]) {
    it(`gets a warning past ${limit} as ${postAs}`, (test) => {
      const warnings = warningsOf(test);
      const withEntries = (length) =>
        Object.fromEntries(Array.from({length}, (_, index) => [`k${index}`, 'a']));
      toFormEntries(dictionary(S), withEntries(limit), {postAs, prefix: 'x'});
      assert.deepEqual(warnings(), []);
      toFormEntries(dictionary(S), withEntries(limit + 1), {postAs, prefix: 'x'});
      assert.match(warnings()[0], words);
    });
  }

  it('counts __Invariant', (test) => {
    const warnings = warningsOf(test);
    toFormEntries(list(object({n: I})), Array(513).fill({n: 1}), {postAs: 'aspnet'});
    assert.match(warnings()[0], /1,026 entries/);
  });
});
