import assert from 'node:assert/strict';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {describe, it} from 'node:test';
import {pathToFileURL} from 'node:url';
import {transformSync} from 'esbuild';
import ts from 'typescript';
import {length, metaOf, nested, pattern, range, toJsonSchema} from '../../../src/decorators/index.js';
import {labelOf} from '../../../src/schema/field-labels.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {itemField, propertiesOf, propertyField} from '../../../src/schema/structure.js';
import {validate} from '../../../src/validation/validate.js';

const source = readFileSync(new URL('models.ts', import.meta.url), 'utf8').replace(
  /'(\.\.\/.*)\.js'/g,
  (_, path) => `'${new URL(`${path}.ts`, import.meta.url)}'`,
);
const folder = mkdtempSync(join(tmpdir(), 'editorfor-'));
process.on('exit', () => rmSync(folder, {recursive: true}));

const byTypeScript = (experimentalDecorators: boolean) =>
  ts.transpileModule(source, {
    compilerOptions: {target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, experimentalDecorators},
  }).outputText;
const byEsbuild = (experimentalDecorators: boolean) =>
  transformSync(source, {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: {compilerOptions: {experimentalDecorators}},
  }).code;

const MODES = {
  'standard decorators, by TypeScript': byTypeScript(false),
  'experimental decorators, by TypeScript': byTypeScript(true),
  'standard decorators, by esbuild': byEsbuild(false),
  'experimental decorators, by esbuild': byEsbuild(true),
};

for (const [mode, code] of Object.entries(MODES)) {
  const file = join(folder, `${mode.replace(/\W/g, '')}.mjs`);
  writeFileSync(file, code);
  const {Person, Employee, Intern, decorateStatic} = await import(pathToFileURL(file).href);

  describe(mode, () => {
    it('gives plain JSON Schema for a class, untouched by its heirs', () => {
      assert.deepEqual(toJsonSchema(Person), {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        'x-type-name': 'Person',
        title: 'A person',
        'x-meta': {table: 'people'},
        type: 'object',
        properties: {
          id: {type: 'integer', readOnly: true, 'x-hidden': true},
          name: {type: 'string', title: 'Full name', 'x-placeholder': 'Ada', minLength: 2, maxLength: 5},
          pin: {type: 'string', format: 'password', 'x-meta': {sensitive: 'login', audit: true}},
          active: {type: 'boolean', default: true},
        },
        required: ['name'],
      });
    });

    it('describes money, dates, enums, nested classes and lists', () => {
      const {properties, $defs} = JSON.parse(JSON.stringify(toJsonSchema(Employee)));
      const {salary, hired, roles, emails, home, reports} = properties;
      assert.deepEqual(
        {salary, hired, roles, emails, home, reports},
        {
          salary: {
            type: 'number',
            format: 'currency',
            'x-currency': 'EUR',
            minimum: 0,
            description: 'Gross',
            'x-group': 'Pay',
            'x-order': 1,
          },
          hired: {
            type: ['string', 'null'],
            format: 'date',
            'x-format': 'dd MMM yyyy',
            'x-null-text': 'Never',
          },
          roles: {type: 'array', items: {$ref: '#/$defs/Role'}, maxItems: 2},
          emails: {
            type: 'array',
            items: {type: 'string', format: 'email', maxLength: 20},
            'x-scaffold': false,
          },
          home: {anyOf: [{$ref: '#/$defs/Address'}, {type: 'null'}]},
          reports: {type: 'array', items: {$ref: '#'}},
        },
      );
      assert.deepEqual(Object.keys($defs), ['Role', 'Address']);
    });

    it('works as a schema, with inherited properties and the names of its bases', () => {
      const field = readField([openSchema(Intern)]);
      assert.deepEqual([field.typeName, ...field.baseTypes], ['Intern', 'Employee', 'Person']);
      assert.equal(
        propertiesOf(field)
          .map(({name}) => name)
          .join(' '),
        'salary id name pin active hired level roles emails home reports',
      );
      assert.equal(propertyField(field, 'level')?.enum?.label(2), 'Senior');
      assert.equal(itemField(propertyField(field, 'roles')!, 0).enum?.label('Admin'), 'Boss');
      registerMessages('sv', {'Person.name': 'Namn'});
      assert.equal(labelOf(propertyField(field, 'name')!, 'sv'), 'Namn');
    });

    it('lets an heir loosen one limit and keep the rest', () => {
      const keywords = (model: object, name: string) => validate(model, {name}).map(({keyword}) => keyword);
      assert.deepEqual(keywords(Person, 'Ada Lovelace'), ['maxLength']);
      assert.deepEqual(keywords(Employee, 'Ada Lovelace'), []);
      assert.deepEqual(keywords(Employee, 'A'), ['minLength']);
    });

    it('validates within nested classes, with custom messages', () => {
      const issues = validate(Employee, {name: 'Ada', home: null, reports: [{name: 'Bo', home: {zip: '1'}}]});
      assert.deepEqual(
        issues.map(({path, message}) => [path, message]),
        [[['reports', 0, 'home', 'zip'], 'Five digits, please']],
      );
    });

    it('does not take empty text for a required one', () => {
      const {$defs} = JSON.parse(JSON.stringify(toJsonSchema(Employee)));
      assert.equal($defs.Address.properties.zip.minLength, 1);
    });

    it("reads a user's own decorator back", () => {
      assert.deepEqual(metaOf(Intern, 'pin'), {sensitive: 'login', audit: true});
      assert.deepEqual(metaOf(Employee), {table: 'people'});
      assert.deepEqual(metaOf(Person, 'name'), {});
    });

    it('refuses a static property', () => {
      assert.throws(decorateStatic, /Only a public instance property .* shared/);
    });
  });
}

describe('an infinite limit', () => {
  it('is no limit', () => {
    class Stock {
      count = 0;
      note = '';
    }
    range({min: 0, max: Infinity})(Stock.prototype, 'count');
    length({min: 1, max: Infinity})(Stock.prototype, 'note');
    assert.deepEqual(toJsonSchema(Stock).properties, {
      count: {type: 'number', minimum: 0},
      note: {type: 'string', minLength: 1},
    });
    assert.deepEqual(validate(Stock, {count: 5, note: 'Ink'}), []);
  });
});

describe('a mistake with decorators', () => {
  class Plain {
    name = '';
  }

  it('says what to do', () => {
    assert.throws(() => toJsonSchema(Plain), /Plain is not a class with editorfor decorators/);
    assert.throws(() => nested(Plain as never), /Write \(\) => Plain/);
    assert.throws(() => pattern(/a/i), /no pattern flags/);
    assert.throws(() => pattern('('), /not a regular expression/);
    assert.throws(() => length({min: 3, max: 2}), /no greater than max/);
  });
});
