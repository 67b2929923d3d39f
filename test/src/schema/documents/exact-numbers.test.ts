import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm, registerConverter, validate} from '../../../../src/core.js';
import {loadSchema} from '../../../../src/schema/documents/load.js';

const load = async (text) => (await loadSchema(`data:,${encodeURIComponent(text)}`)).source;
const withId = (id) => `{"type": "object", "properties": {"id": {${id}}}}`;
const keywordsOf = (schema, id) => validate(schema, {id}).map(({keyword}) => keyword);

for (const [kind, before] of [
  ['plain JSON', ''],
  ['JSON with a comment', '// An order\n'],
]) {
  describe(`a number that a double cannot hold, in a schema file of ${kind}`, () => {
    const schemaWith = (id) => load(before + withId(id));

    it('is the default, to the last digit', async () => {
      const form = createForm(await schemaWith('"type": "integer", "default": 9007199254740993'));
      assert.deepEqual([form.value, form.issues], [{id: 9007199254740993n}, []]);
    });

    it('is a member of an enum, apart from its neighbour', async () => {
      const schema = await schemaWith('"enum": [9007199254740993, 9007199254740995]');
      assert.deepEqual(keywordsOf(schema, 9007199254740993n), []);
      assert.deepEqual(keywordsOf(schema, 9007199254740992), ['enum']);
    });

    it('is named in a message', async () => {
      const [issue] = validate(await schemaWith('"const": [9007199254740993]'), {id: [1]});
      assert.equal(issue.message, 'This must be [9007199254740993]');
    });

    it('is a limit for a number and for a number in a string', async () => {
      const schema = await schemaWith(
        '"type": ["integer", "string"], "format": "int64", "maximum": 9007199254740993',
      );
      for (const spell of [BigInt, String]) {
        assert.deepEqual(keywordsOf(schema, spell('9007199254740993')), []);
        const issues = validate(schema, {id: spell('9007199254740994')});
        assert.match(JSON.stringify(issues), /"limit":"9007199254740993"/);
      }
      assert.equal(typeof createForm(schema).field('/id').field.maximum, 'number');
    });

    it('is a limit with all its decimals', async () => {
      const schema = await schemaWith(
        '"type": "string", "x-currency": "EUR", "maximum": 9999999999999999.99',
      );
      assert.deepEqual(keywordsOf(schema, '9999999999999999.99'), []);
      assert.deepEqual(keywordsOf(schema, '10000000000000000.00'), ['maximum']);
    });

    it('is an issue where only a double could be stored', async () => {
      for (const id of ['0.1234567890123456789', '1234567890123456.75', '1e400']) {
        const form = createForm(await schemaWith(`"type": "number", "default": ${id}`));
        assert.deepEqual([form.value, form.issues.length], [{id}, 1]);
      }
    });

    it('is the double that a generator has printed in full', async () => {
      const schema = await schemaWith(
        '"type": "number", "default": 0.10000000000000001, "multipleOf": 0.01000000000000000020816681711721685',
      );
      const form = createForm(schema);
      assert.deepEqual([form.value, form.issues], [{id: 0.1}, []]);
    });
  });
}

it("a converter's key keeps all its digits", (test) => {
  test.after(registerConverter('account', {'9007199254740993': 'Savings'}));
  const form = createForm({type: 'object', properties: {id: {type: 'integer', format: 'account'}}});
  form.field('/id').setText('Savings');
  assert.deepEqual(form.value, {id: 9007199254740993n});
});
