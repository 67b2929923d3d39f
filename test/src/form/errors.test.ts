import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {createForm} from '../../../src/core-node.js';
import {fill, formFor, issueKeywords, issuePaths, save, typeAndLeave} from '../../support/form.js';
import {objectOf, STRING} from '../../support/schemas.js';

describe('a form’s errors', () => {
  it('use x-messages, and write a limit as the field writes its value', () => {
    const {issues} = formFor(
      objectOf({
        name: {...STRING, minLength: 3, 'x-messages': {minLength: 'Too short'}},
        price: {type: 'number', minimum: 1000, 'x-currency': 'USD'},
      }),
      {name: 'a', price: 1},
    );
    assert.equal(issues[0].message, 'Too short');
    assert.match(issues[1].message, /\$1,000\.00/);
  });

  it('do not count a missing property that nobody could fill in', async () => {
    const properties = {id: {type: 'integer', readOnly: true}, stamp: {...STRING, 'x-scaffold': false}};
    assert.equal(await save(formFor(objectOf(properties, {required: ['id', 'stamp']}))), true);
  });

  it('have a cross-field rule’s issue on its field', () => {
    const validators = [({from, to}) => to < from && {path: '/to', message: 'Must be later'}];
    const form = formFor(objectOf({from: {type: 'integer'}, to: {type: 'integer'}}), {from: 5}, {validators});
    typeAndLeave(form.field('/to'), '3');
    assert.deepEqual([form.field('/to').error, issuePaths(form)], ['Must be later', [['to']]]);
    fill(form.field('/from'), '2');
    assert.equal(form.field('/to').error, undefined);
  });

  it('have a zod schema’s refinements on their fields', () => {
    const form = formFor(
      z
        .object({password: z.string().min(3), again: z.string()})
        .refine(({password, again}) => password === again, {path: ['again'], message: 'Not the same'}),
    );
    fill(form.field('/password'), 'a');
    assert.deepEqual(issueKeywords(form).sort(), ['minLength', 'required']);
    fill(form.field('/password'), 'abc');
    typeAndLeave(form.field('/again'), 'abd');
    assert.equal(form.field('/again').error, 'Not the same');
  });
});

describe('a list that the page gives options', () => {
  it('asks to choose, as any set of choices does', () => {
    const schema = objectOf({tags: {type: 'array', items: STRING, minItems: 2}});
    const form = createForm(schema, {value: {tags: ['a']}, options: {'/tags': ['a', 'b']}});
    assert.match(form.issues[0].message, /^Choose at least 2/);
  });
});
