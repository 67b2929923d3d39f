import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/core-node.js';

const STRING = {type: 'string'};
const schema = {
  type: 'object',
  properties: {name: STRING, city: STRING, gift: {type: 'boolean'}, tags: {type: 'array', items: STRING}},
};
const loaded = {name: 'Ada', gift: true, tags: ['a', 'b']};

describe('a form that is given what it cannot use', () => {
  const cyclic = {tags: []};
  cyclic.tags.push(cyclic);
  for (const [kind, value] of Object.entries({cyclic, huge: {tags: Array(50_001).fill('x')}}))
    it(`refuses a ${kind} value, and keeps the edit`, () => {
      const form = createForm(schema, {value: loaded});
      form.field('/name').setText('Eve');
      assert.throws(() => form.setValue(value), /The value cannot be shown/);
      assert.throws(() => form.reset(value), /The value cannot be shown/);
      assert.deepEqual([form.value, form.dirty], [{...loaded, name: 'Eve'}, true]);
      form.reset();
      assert.deepEqual(form.value, loaded);
    });

  it('takes an event for no argument, where a function is a handler', () => {
    const form = createForm(schema, {value: loaded});
    form.field('/tags/1').removeSelf(new Event('click'));
    assert.deepEqual(form.value.tags, ['a']);
    form.reset(new Event('click'));
    assert.deepEqual(form.value, loaded);
  });

  it('refuses text for a group or a switch, and what is not text', () => {
    const form = createForm(schema, {value: loaded});
    for (const [pointer, text] of Object.entries({'': 'x', '/tags': 'x', '/gift': 'false', '/name': 5}))
      assert.throws(() => form.field(pointer).setText(text), /cannot take that as text. Use setValue/);
    assert.equal(form.value, loaded);
  });

  it('offers nothing where the function for the options throws', (test) => {
    const logged = test.mock.method(console, 'error', () => undefined);
    const options = () => assert.fail('No such land');
    const form = createForm(schema, {value: {}, options: {'/city': {dependsOn: ['/name'], options}}});
    form.field('/name').setText('C');
    assert.deepEqual([form.field('/city').options, form.value], [[], {name: 'C'}]);
    assert.match(logged.mock.calls[0].arguments[0].message, /No such land/);
  });

  it("reads a validator's list of messages and blanks, and a path with no slash", () => {
    const validators = [() => ['First', false, {path: 'name', message: 'Second'}]];
    assert.deepEqual(
      createForm(schema, {value: loaded, validators}).issues.map(({path, message}) => [path, message]),
      [
        [[], 'First'],
        [['name'], 'Second'],
      ],
    );
  });
});
