import assert from 'node:assert/strict';
import {afterEach, describe, it} from 'node:test';
import {toPointer} from '../../../src/primitives/path.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import type {Field} from '../../../src/schema/field.js';
import {registerProvider} from '../../../src/schema/providers.js';
import {readField} from '../../../src/schema/read-field.js';
import {createChecker, type Checker} from '../../../src/validation/checker/checker.js';
import type {SchemaIssue} from '../../../src/validation/explain.js';
import {reconcile} from '../../../src/validation/reconcile.js';
import {schemaIssues} from '../../../src/validation/schema-issues.js';
import {shapeOf} from '../../../src/validation/shape/shape.js';

let unregister = () => {};
afterEach(() => unregister());

function read(schema: object, provided: Record<string, Partial<Field>>): Field {
  unregister = registerProvider((field) => ({...field, ...provided[field.name]}));
  return readField([openSchema(schema)]);
}

const listed = (issues: SchemaIssue[]) => issues.map(({path, keyword}) => `${toPointer(path)} ${keyword}`);
const inEditor = () => undefined;
const code = {type: 'object', properties: {code: {type: ['string', 'null'], maxLength: 2}}};

describe("a provider's rules", () => {
  it("are checked in place of the schema's own", () => {
    const field = read(code, {code: {maxLength: 4}});
    assert.deepEqual(listed(schemaIssues(field, {code: 'abc'}, createChecker())), []);
    assert.deepEqual(listed(schemaIssues(field, {code: 'abcde'}, createChecker())), ['/code maxLength']);
  });

  it("stand when a Standard Schema's library accepts the value", () => {
    const field = read(code, {code: {pattern: '^x'}});
    const checked = {node: field.parts[0], json: {code: 'abc'}, checker: createChecker()};
    const issues = schemaIssues(field, checked.json, checked.checker);
    assert.deepEqual(listed(issues), ['/code maxLength', '/code pattern']);
    assert.deepEqual(listed(reconcile(issues, [], checked)), ['/code pattern']);
  });

  it('take null for missing in an editor only', () => {
    const field = read(code, {code: {required: true}});
    const [value, checker] = [{code: null}, createChecker()];
    assert.deepEqual(listed(schemaIssues(field, value, checker)), []);
    assert.deepEqual(listed(schemaIssues(field, value, checker, inEditor)), ['/code required']);
  });

  it('do not ask a person for a read-only field', () => {
    const field = read(code, {code: {required: true, readOnly: true}});
    assert.deepEqual(listed(schemaIssues(field, {}, createChecker())), ['/code required']);
    assert.deepEqual(listed(schemaIssues(field, {}, createChecker(), inEditor)), []);
  });

  it('are checked again only in the row that changed, and follow a row that moves', () => {
    const field = read({type: 'array', items: code}, {code: {pattern: '^x'}});
    const real = createChecker();
    const checked: unknown[] = [];
    const checker: Checker = (node, value) => {
      if (typeof value === 'string') checked.push(value);
      return real(node, value);
    };
    const [good, bad] = [{code: 'x1'}, {code: 'y'}];
    schemaIssues(field, [good, bad], checker, inEditor);
    const issues = schemaIssues(field, [bad, {code: 'x2'}, good], checker, inEditor);
    assert.deepEqual(listed(issues), ['/0/code pattern']);
    assert.deepEqual(checked, ['x1', 'y', 'x2']);
  });

  it('follow the branch that a person chooses, though the value stays the same', () => {
    const branch = (name: string) => ({type: 'object', title: name, properties: {[name]: {type: 'string'}}});
    const field = read(
      {anyOf: [branch('iban'), branch('card')]},
      {iban: {required: true}, card: {required: true}},
    );
    const [value, checker] = [{}, createChecker()];
    const issuesWith = (index: number) => {
      const shape = shapeOf(field, value, checker, {decide: ({branches}) => branches[index]});
      return listed(schemaIssues(field, value, checker, (path) => (path.length ? undefined : shape)));
    };
    assert.deepEqual(issuesWith(0), ['/iban required']);
    assert.deepEqual(issuesWith(1), ['/card required']);
  });
});
