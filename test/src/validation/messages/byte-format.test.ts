import assert from 'node:assert/strict';
import {it} from 'node:test';
import {validate} from '../../../../src/validation/validate.js';

const said = (schema, value) => validate(schema, value).map(({message}) => message);

it('asks for Base64 where a text has the format byte', () => {
  for (const text of ['not base64', '123'])
    assert.deepEqual(said({type: 'string', format: 'byte'}, text), ['Enter Base64 text, such as SGk=']);
});

it('asks for a whole number where a number has the format byte', () => {
  assert.deepEqual(said({type: 'number', format: 'byte'}, 1.5), ['Enter a whole number']);
});
