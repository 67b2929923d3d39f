import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm} from '../../../src/binding/bind-form.js';
import {createForm} from '../../../src/form/create-form.js';

const RIGHTS = {
  type: 'integer',
  enum: [0, 1, 2],
  'x-enumNames': ['None', 'Read', 'Write'],
  'x-enumFlags': true,
};
const NAMES = {type: 'string', enum: ['None', 'Read'], 'x-enumFlags': true};
const USER = {
  type: 'object',
  properties: {rights: RIGHTS, names: NAMES, extra: RIGHTS, each: {type: 'array', items: RIGHTS}},
  required: ['rights', 'names'],
};

describe('flags with nothing ticked', () => {
  it('are zero where a value is needed, and absent where none is', () => {
    const form = createForm(USER, {value: {rights: 1, names: 'Read', extra: 1, each: [1]}});
    for (const pointer of ['/rights', '/names', '/extra', '/each/0']) form.field(pointer).choose(undefined);
    assert.deepEqual([form.value, form.issues], [{rights: 0, names: 'None', each: [0]}, []]);
  });

  it('start as zero in a new record and a new row', () => {
    const form = createForm(USER);
    form.field('/each').add();
    assert.deepEqual([form.value, form.issues], [{rights: 0, names: 'None', each: [0]}, []]);
  });

  it('bind as zero from checkboxes that post nothing', () => {
    assert.deepEqual(bindForm(USER, [['names', '']]), {value: {rights: 0, names: 'None'}, issues: []});
  });
});
