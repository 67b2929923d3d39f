import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/core-node.js';
import {objectOf, STRING} from '../../support/schemas.js';

const NAMES = {inline: STRING, 'by $ref': {$ref: '#/$defs/Name'}};

function partyWith(name, value?) {
  const kinds = ['person', 'company'].map((kind) =>
    objectOf({kind: {const: kind}, name}, {required: ['kind']}),
  );
  const form = createForm({oneOf: kinds, $defs: {Name: STRING}}, {value});
  return {
    type: (text) => form.field('/name').setText(text),
    nameIn: (branch) => (form.field('').selectBranch(branch), form.value.name),
  };
}

for (const [spelling, name] of Object.entries(NAMES))
  describe(`a property that two branches each declare, ${spelling}`, () => {
    it('keeps what was entered in each', () => {
      const {type, nameIn} = partyWith(name, {kind: 'person'});
      type('Ann');
      assert.equal(nameIn(1), 'Ann');
      type('Acme');
      assert.deepEqual([nameIn(0), nameIn(1)], ['Ann', 'Acme']);
    });

    it('keeps what was entered, also when it is cleared in the other', () => {
      const {type, nameIn} = partyWith(name, {kind: 'person'});
      type('Ann');
      nameIn(1);
      type('');
      assert.equal(nameIn(0), 'Ann');
    });

    it('goes on following into a branch where nothing was entered', () => {
      const {type, nameIn} = partyWith(name, {kind: 'person', name: 'Ann'});
      nameIn(1);
      nameIn(0);
      type('Anna');
      assert.equal(nameIn(1), 'Anna');
    });
  });
