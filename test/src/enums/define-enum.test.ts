import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {validate} from '../../../src/validation/validate.js';

const rows = (type) => type.members.map(({name, value, label}) => [name, value, label]);
const AMBIGUOUS = {ok: false, reason: 'ambiguous'};
const INVALID = {ok: false, reason: 'invalid'};

enum Role {
  Guest,
  Employee = 5,
  SiteAdmin = -1,
}

const Roles = defineEnum(Role, {
  name: 'Role',
  label: 'User role',
  members: {Employee: {label: 'Staff', code: 'APP-EMPLOYEE', description: 'Works here', data: {weight: 3}}},
});

describe('defineEnum', () => {
  it("takes a field's enum as a source, and as a schema", () => {
    const {enum: type} = readField([openSchema({enum: [1, 2], 'x-enumNames': ['Low', 'VeryHigh']})]);
    assert.deepEqual(rows(defineEnum(type)), [
      ['Low', 1, 'Low'],
      ['VeryHigh', 2, 'Very High'],
    ]);
    assert.deepEqual(
      [2, 3].map((value) => validate(type, value).length),
      [0, 1],
    );
  });

  it('reads a numeric enum without its reverse entries', () => {
    assert.deepEqual(rows(Roles), [
      ['Guest', 0, 'Guest'],
      ['Employee', 5, 'Staff'],
      ['SiteAdmin', -1, 'Site Admin'],
    ]);
  });

  it('reads a string enum, an object, a class with a base, an array and a zod enum', () => {
    enum Side {
      Left = 'Right',
      Right = 'Left',
    }
    class Base {
      static readonly Small = 1;
      readonly unit = 'cm';
    }
    class Size extends Base {
      static readonly ExtraLarge = 2;
      static parse() {
        return 1;
      }
    }
    assert.deepEqual(rows(defineEnum(Side)), [
      ['Left', 'Right', 'Left'],
      ['Right', 'Left', 'Right'],
    ]);
    assert.deepEqual(rows(defineEnum({OnHold: 'h'})), [['OnHold', 'h', 'On Hold']]);
    assert.deepEqual(rows(defineEnum(Size)), [
      ['Small', 1, 'Small'],
      ['ExtraLarge', 2, 'Extra Large'],
    ]);
    assert.deepEqual(rows(defineEnum(['onHold', {value: 2, label: 'Two'}])), [
      ['onHold', 'onHold', 'On Hold'],
      ['2', 2, 'Two'],
    ]);
    assert.deepEqual(rows(defineEnum(z.enum(['onHold']))), [['onHold', 'onHold', 'On Hold']]);
  });

  it('adds metadata to an enum type without changing it', () => {
    const renamed = defineEnum(Roles, {members: {Guest: {label: 'Visitor'}}});
    assert.deepEqual([renamed.label(0), renamed.label(5), Roles.label(0)], ['Visitor', 'Staff', 'Guest']);
  });

  it('has a name, a label and custom data', () => {
    assert.deepEqual(
      [Roles.name, Roles.title(), Roles.named('Employee').data.weight],
      ['Role', 'User role', 3],
    );
  });

  it("names a programmer's mistake", () => {
    assert.throws(() => defineEnum(['a'], {members: {b: {}}}), /no member "b". Its members are: a\./);
    assert.throws(() => Roles.named('Nobody'), /no member "Nobody"/);
    assert.throws(() => defineEnum('a'), /takes an enum/);
    assert.throws(() => defineEnum({oneOf: [{type: 'object'}]}), /describes no enum/);
  });

  it('tests whether a value is defined, by type and by content', () => {
    assert.deepEqual([5, '5', 6, null, undefined].map(Roles.isDefined), [true, false, false, false, false]);
    assert.equal(defineEnum([{a: 1, b: [2]}]).isDefined({b: [2], a: 1}), true);
  });

  it('converts to JSON Schema', () => {
    assert.deepEqual(defineEnum({A: 1}, {name: 'T', flags: true, members: {A: {code: 'x'}}}).toJsonSchema(), {
      'x-type-name': 'T',
      'x-enumFlags': true,
      oneOf: [{const: 1, 'x-name': 'A', title: 'A', 'x-code': 'x'}],
    });
  });

  it('keeps its functions and data when it is used as a schema, also behind a proxy', () => {
    const price = () => 7;
    const type = defineEnum(['a'], {labels: () => 'From the table', members: {a: {data: price}}});
    const field = readField([openSchema(new Proxy(type, {}))]);
    assert.deepEqual([field.enum.label('a'), field.enum.members[0].data], ['From the table', price]);
  });
});

describe('parsing a member', () => {
  it('reads a value, name, code, label or description, whatever the case and spaces', () => {
    for (const text of ['5', 'employee', ' app-employee ', '\u00a0STAFF\t', 'works   here']) {
      assert.deepEqual(Roles.parse(text), {ok: true, value: 5}, text);
    }
    for (const text of ['6', '', 'constructor']) assert.deepEqual(Roles.parse(text), INVALID);
  });

  it('ignores case in German and Turkish too', () => {
    const type = defineEnum(['Straße', 'İzmir', 'Iğdır']);
    assert.deepEqual(
      ['STRASSE', 'izmir', 'ığdır'].map((text) => type.parse(text).value),
      ['Straße', 'İzmir', 'Iğdır'],
    );
  });

  it('refuses text that fits two members', () => {
    assert.deepEqual(defineEnum(['mb', 'Mb']).parse('MB'), AMBIGUOUS);
    assert.deepEqual(defineEnum([1, '1']).parse('1'), AMBIGUOUS);
    assert.deepEqual(defineEnum({A: 1, B: 2}, {members: {A: {label: 'B'}}}).parse('B'), AMBIGUOUS);
  });

  it('takes two names for one value as one member', () => {
    const type = defineEnum({Ok: 200, Success: 200});
    assert.deepEqual(
      [type.members.length, type.parse('success').value, type.named('Success').name],
      [1, 200, 'Ok'],
    );
  });

  it('reads labels in every language, also from a catalog that comes later', () => {
    assert.deepEqual(Roles.parse('Mitarbeiter'), INVALID);
    registerMessages('de', {
      Role: 'Rolle',
      Role_Employee: 'Mitarbeiter',
      'Role.Employee.description': 'Arbeitet hier',
    });
    assert.deepEqual(
      [Roles.title('de'), Roles.label(5, 'de-CH'), Roles.description(5, 'de')],
      ['Rolle', 'Mitarbeiter', 'Arbeitet hier'],
    );
    for (const locale of [undefined, 'de-CH', 'fr'])
      assert.equal(Roles.parse('mitarbeiter', locale).value, 5);
  });

  it('lets the given language settle a word that two languages share', () => {
    const type = defineEnum({Bread: 1, Ache: 2}, {name: 'Word', members: {Ache: {label: 'Pain'}}});
    registerMessages('fr', {'Word.Bread': 'Pain', 'Word.Ache': 'Douleur'});
    assert.deepEqual(
      [type.parse('pain', 'fr').value, type.parse('pain', 'en').value, type.parse('pain')],
      [1, 2, AMBIGUOUS],
    );
  });

  it('gives other text back for an open enum', () => {
    const type = defineEnum(['onHold'], {open: true});
    assert.deepEqual(
      [type.parse('On Hold').value, type.parse(' new ').value, type.isDefined('new')],
      ['onHold', 'new', false],
    );
  });

  it('looks at one member, not at all of them', () => {
    let calls = 0;
    const type = defineEnum([...Array(1000).keys()], {labels: ({value}) => (calls++, `Item ${value}`)});
    type.parse('Item 1');
    calls = 0;
    assert.equal(type.parse('item 999').value, 999);
    assert.ok(calls < 20, `${calls} calls`);
  });
});

describe('texts from a function', () => {
  it('fall back to the declared text, then to the humanized name', () => {
    const type = defineEnum(['a', 'b', 'onHold'], {
      descriptions: ({value}, locale) => (value === 'a' ? `Row in ${locale}` : undefined),
      members: {a: {description: 'Declared'}, b: {description: 'Declared'}},
    });
    assert.deepEqual(
      ['a', 'b', 'onHold'].map((value) => type.description(value, 'nl')),
      ['Row in nl', 'Declared', 'On Hold'],
    );
  });

  it('parse as the table stands now', () => {
    let table = {};
    const type = defineEnum([1, 2], {labels: ({value}) => table[value]});
    assert.deepEqual(type.parse('Low'), INVALID);
    table = {1: 'Low', 2: 'High'};
    assert.equal(type.parse('Low').value, 1);
    table = {1: 'High', 2: 'Low'};
    assert.equal(type.parse('Low').value, 2);
  });
});
